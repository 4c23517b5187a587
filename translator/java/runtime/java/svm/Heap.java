package java.svm;

/**
 * Allocation. Objects are laid end to end in the current space; when it is full, the collector copies those that are
 * live to a new one, whose size follows how much survived.
 */
public final class Heap {
    /** The least room between collections, where memory is scarce. */
    private static final int SMALLEST_ROOM = 2048;

    /** Memory is cleared this much at a time, so that it is still in the cache when it is used. */
    private static final int CLEARED_AT_ONCE = 32768;

    /** Enough for the 32 frames that `java` shows of a full heap. */
    private static final int EXHAUSTED_CALLS = 38;

    /** `java` refuses a longer array whatever room there is. */
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 2;

    private static final int HASH_BITS = 0x7FFF;

    /** The space runs from start to end. It is in use below top, and clear from there to limit. */
    private static int start, top, limit, end;

    /** Memory from here up has never been used, and so is clear. */
    private static int untouched;

    private static int lastHash;

    /** Made beforehand, since there will be no room for it when it is needed. */
    private static OutOfMemoryError exhausted;

    private Heap() {}

    static void start() {
        start = top = Image.heapStart();
        exhausted = new OutOfMemoryError("Java heap space");
        exhausted.trace = new int[EXHAUSTED_CALLS];
    }

    public static int capacity() { return end - start; }
    public static int used() { return top - start; }
    public static int ceiling() { return Image.heapLimit(); }

    static Object allocate(int id, int size) {
        int address = top;
        if (address + size > limit) address = makeRoom(size);
        top = address + size;
        Vm.write32(id, address);
        return Vm.objectAt(address);
    }

    static Object allocateArray(int length, int id, int shift) {
        if (length >>> 27 != 0) checkLength(length, shift);
        Object array = allocate(id, (length << shift) + Vm.ELEMENTS + 3 & -4);
        Vm.write32(length, Vm.addressOf(array) + Vm.LENGTH);
        return array;
    }

    private static void checkLength(int length, int shift) {
        if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        if (length > LONGEST_ARRAY) throw new OutOfMemoryError("Requested array size exceeds VM limit");
        if (length > Image.heapLimit() >> shift) throw outOfMemory();
    }

    public static Object newArray(int id, int length) {
        return allocateArray(length, id, Types.entry(Image.sizes(), id));
    }

    static Object allocateArrays(int id, int[] lengths, int level) {
        for (int length : lengths) {
            if (length < 0) checkLength(length, 0);
        }
        Object[] array = Vm.uncheckedCast(newArray(id, lengths[level]));
        for (int i = 0; level + 1 < lengths.length && i < array.length; i++) {
            array[i] = allocateArrays(Types.entry(Image.components(), id), lengths, level + 1);
        }
        return array;
    }

    /** A copy with an identity of its own. */
    public static Object duplicate(Object original) {
        int size = Collector.sizeOf(Vm.addressOf(original));
        Object copy = allocate(Types.classOf(original), size);
        Vm.copy(Vm.addressOf(copy) + 4, Vm.addressOf(original) + 4, size - 4);
        return copy;
    }

    static int identityHash(int address) {
        while (Vm.read16(address + Vm.HASH) == 0) {
            lastHash = lastHash * 5 + 12345 & HASH_BITS;
            Vm.write16(lastHash, address + Vm.HASH);
        }
        return Vm.read16(address + Vm.HASH);
    }

    private static int makeRoom(int size) {
        if (top + size > end || Image.collectAlways()) collect(size);
        int wanted = top + size;
        if (!Image.collectAlways()) wanted += CLEARED_AT_ONCE;
        limit = wanted < end ? wanted : end;
        if (untouched > top) Vm.zero(top, (limit < untouched ? limit : untouched) - top);
        return top;
    }

    /** The new space is at the bottom of the heap if the old one leaves room there, and otherwise just above it. */
    private static void collect(int size) {
        int used = top - start;
        int to = start - Image.heapStart() >= used ? Image.heapStart() : top;
        if (top > untouched) untouched = top;
        start = to;
        end = limit = top = Collector.copyLiveObjects(to);
        if (DirectMemory.table != null) DirectMemory.table.followBlocks();

        int needed = top - to + size;
        int room = Vm.spare() + SMALLEST_ROOM + 2 * (top - to) + (size >> 1);
        // The memory that the next collection will copy to is reserved now, while there is still a way to refuse.
        for (; ; room >>= 1) {
            int span = needed + room & -4;
            if (span <= Image.heapLimit() && Vm.reserve(to - Image.heapStart() >= span ? to + span : to + 2 * span)) {
                end = to + span;
                return;
            }
            if (room == 0) throw outOfMemory();
        }
    }

    private static OutOfMemoryError outOfMemory() {
        if (exhausted == null) Vm.exit(1);
        Trace.fill(exhausted.trace, exhausted);
        return exhausted;
    }
}
