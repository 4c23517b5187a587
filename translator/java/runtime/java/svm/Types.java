package java.svm;

/** Questions about classes that only the running program can answer. A class is known by its id. */
public final class Types {
    private Types() {}

    /** A class's word in one of Image's tables. */
    public static int entry(int table, int id) {
        return Vm.read32((id << 2) + table);
    }

    public static int classOf(Object object) {
        return Vm.read16(Vm.addressOf(object));
    }

    public static int idOf(Class<?> type) {
        return Vm.addressOf(type) - Image.classObjects() >> 2;
    }

    public static <T> Class<T> classWithId(int id) {
        return id == 0 ? null : Vm.uncheckedCast(Vm.objectAt(Image.classObjects() + (id << 2)));
    }

    public static String nameOf(int id) {
        return Console.stringAt(entry(Image.names(), id));
    }

    public static int elementShift(Class<?> arrayClass) {
        return entry(Image.sizes(), idOf(arrayClass));
    }

    public static int arrayOf(int id) {
        int array = entry(Image.arrayClasses(), id);
        if (array == 0) Fail.unsupported("an array class that the program never names is not supported (reflection)");
        return array;
    }

    public static boolean isSubtype(int id, int supertype) {
        for (int at = entry(Image.supertypes(), id); id != supertype; at += 2) {
            id = Vm.read16(at);
            if (id == 0) return false;
        }
        return true;
    }

    /** The aastore instruction. */
    static void store(Object[] array, int index, Object value) {
        int id = classOf(value);
        int component = entry(Image.components(), classOf(array));
        if (id != component && id != 0 && !isSubtype(id, component) && index >= 0 && index < array.length) {
            throw new ArrayStoreException(nameOf(id));
        }
        array[index] = value;
    }
}
