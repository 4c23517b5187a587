package java.svm;

/**
 * The machine, as Java sees it. The translator replaces each native method by a few instructions.
 *
 * <p>An object is a header word (a 16-bit class id, then a 15-bit identity hash) and its fields. An array has its
 * length at {@link #LENGTH} and its elements at {@link #ELEMENTS}. The collector moves objects, so an address is good
 * only until the next allocation.
 */
public final class Vm {
    public static final int HASH = 2;
    public static final int LENGTH = 4;
    public static final int ELEMENTS = 8;

    private Vm() {}

    // Memory. Reads are unsigned; an access is aligned to its size.

    public static native int read8(int address);

    public static native int read16(int address);

    public static native int read32(int address);

    public static native long read64(int address);

    public static native void write64(long value, int address);

    public static native void write8(int value, int address);

    public static native void write16(int value, int address);

    public static native void write32(int value, int address);

    // These four take any address.

    public static native int readUnaligned32(int address);

    public static native long readUnaligned64(int address);

    public static native void writeUnaligned32(int value, int address);

    public static native void writeUnaligned64(long value, int address);

    /** Only into an array, or a field whose offset {@link #fieldOffset} gave, or else the linker cannot follow it. */
    public static native void writeReference(Object value, int address);

    /** Copies bytes; the ranges may overlap. */
    public static native void copy(int to, int from, int count);

    /** Clears bytes; both arguments are multiples of 4. */
    public static native void zero(int address, int count);

    public static native boolean reserve(int size);

    static native int spare();

    public static native int addressOf(Object object);

    public static native Object objectAt(int address);

    /** The object as another type, with no check. */
    public static native <T> T uncheckedCast(Object object);

    // Numbers.

    public static native int floatToBits(float value);

    public static native float bitsToFloat(int bits);

    public static native long doubleToBits(double value);

    public static native double bitsToDouble(long bits);

    public static native double sqrt(double value);

    // The process. Nothing is buffered here, so nothing needs flushing.

    /** Writes the low byte to the output. */
    public static native void writeOutput(int value);

    /** Writes the low byte to the error stream. */
    public static native void writeError(int value);

    /** Halts with the low byte as exit status. */
    public static native void exit(int status);

    /** Waits for a byte of input; -1 at its end. */
    public static int readInput() {
        int value = in(0xFF);
        return value == 0xFF && endOfInput(0xFF) != 0 ? -1 : value;
    }

    /** The next byte of the arguments, each UTF-8 and ended by a zero; -1 after the last. */
    public static int readArgumentByte() {
        int value = argument(0xFF);
        return value == 0xFF ? -1 : value;
    }

    /** Nanoseconds since 1970, or always 0 on a machine with no clock. */
    public static long clock() {
        int low = clockByte(0) | clockByte(1) << 8 | clockByte(2) << 16 | clockByte(3) << 24;
        int high = clockByte(4) | clockByte(5) << 8 | clockByte(6) << 16 | clockByte(7) << 24;
        return (long) high << 32 | low & 0xFFFFFFFFL;
    }

    /** The index must be a constant. */
    private static native int clockByte(int index);

    /** Waits from 0 to 255 milliseconds. */
    public static native void sleep(int milliseconds);

    // Requests, which Request and the layer of embedded files make.

    public static native void send(int address, int count);

    public static native void receive(int address, int count);

    // These four set the accumulator, execute one instruction, and give the accumulator.

    private static native int in(int accumulator);

    private static native int endOfInput(int accumulator);

    private static native int argument(int accumulator);

    public static native int ask(int accumulator);

    // Frames, as the FLOW family defines them.

    static native int depth();

    static native int caller(int level);

    /** The place of a frame's first root. */
    static native int firstRoot(int level);

    static native int rootCount(int level);

    static native int peek(int place);

    static native void poke(int value, int place);

    // Objects.

    /** Copies characters with no checks: a small, fast arraycopy for callers that have checked the ranges. */
    public static void copyChars(char[] from, int fromIndex, char[] to, int toIndex, int count) {
        copy(addressOf(to) + ELEMENTS + (toIndex << 1), addressOf(from) + ELEMENTS + (fromIndex << 1), count << 1);
    }

    /** All of System.arraycopy, with its checks and messages. */
    public static void arraycopy(Object from, int fromIndex, Object to, int toIndex, int count) {
        ArrayAccess.copy(from, fromIndex, to, toIndex, count);
    }

    /** A new array of the given component type, which may be primitive. */
    public static Object newArray(Class<?> componentType, int length) {
        return Heap.newArray(Types.arrayOf(Types.idOf(componentType)), length);
    }

    /** A new array of the same class as another: much less code than going through Class. */
    public static <T> T newArrayLike(T array, int length) {
        return uncheckedCast(Heap.newArray(Types.classOf(array), length));
    }

    /** The length of an array of any type. */
    public static int lengthOf(Object array) {
        return read32(addressOf(array) + LENGTH);
    }

    /** System.identityHashCode. */
    public static int identityHash(Object object) {
        return object == null ? 0 : Heap.identityHash(addressOf(object));
    }

    /** Where a field is in its object. Both arguments must be constants. */
    public static native int fieldOffset(Class<?> owner, String name);

    /** The class of a primitive type, by its descriptor letter, which must be a constant: 'I' gives int.class. */
    public static native <T> Class<T> primitiveClass(char descriptor);
}
