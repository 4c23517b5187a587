package java.svm;

/**
 * A precise copying collector, by Cheney's method: the new space is itself the queue of objects still to be scanned.
 * The header of an object that has moved is its new address, negated. Objects in static memory never move. Those that
 * can be given a reference into the heap are scanned first, as if they lay before the new space.
 */
final class Collector {
    /** The end of the new space so far. */
    private static int free;

    private Collector() {}

    /** Gives the end of the copies. */
    static int copyLiveObjects(int to) {
        free = to;
        for (int at = Image.firstRoot(); at < Image.rootsEnd(); at += 4) update(at);
        for (int level = Vm.depth() - 1; level >= 0; level--) {
            int first = Vm.firstRoot(level);
            for (int place = first + Vm.rootCount(level) - 1; place >= first; place--) {
                Vm.poke(moved(Vm.peek(place)), place);
            }
        }
        return scan(to);
    }

    private static int scan(int to) {
        int object = Image.hasHolders() ? Image.firstHolder() : to;
        while (object < free) {
            int next = object + sizeOf(object);
            int offsets = Types.entry(Image.references(), Vm.read16(object));
            if (offsets < 0) {
                for (int at = object + Vm.ELEMENTS; at < next; at += 4) update(at);
            } else {
                // Address zero reads as an empty list.
                for (int offset; (offset = Vm.read16(offsets)) != 0; offsets += 2) update(object + offset);
            }
            object = Image.hasHolders() && next == Image.holdersEnd() ? to : next;
        }
        return object;
    }

    private static void update(int at) {
        Vm.write32(moved(Vm.read32(at)), at);
    }

    private static int moved(int object) {
        if (object < Image.heapStart()) return object;
        int header = Vm.read32(object);
        if (header < 0) return -header;
        int copy = free;
        int size = sizeOf(object);
        Vm.copy(copy, object, size);
        Vm.write32(-copy, object);
        free = copy + size;
        return copy;
    }

    static int sizeOf(int object) {
        int size = Types.entry(Image.sizes(), Vm.read16(object));
        return size >= 4 ? size : (Vm.read32(object + Vm.LENGTH) << size) + Vm.ELEMENTS + 3 & -4;
    }
}
