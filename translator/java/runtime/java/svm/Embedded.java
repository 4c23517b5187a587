package java.svm;

import java.svm.Requests.Status;

/** Calls the layer of embedded files, whose arena is an array here. translator/backend/embedded describes both. */
public final class Embedded {
    /** Null while it is still the one in static memory. */
    private static byte[] enlarged;

    private Embedded() {}

    /** Whether the image has any. Each call becomes a constant. */
    static native boolean hasFiles();

    // The runtime of WASI calls these two as well.

    public static native int askLayer(int arena, int size, int word, int count, long position, int data, int length);

    public static native void receiveFromLayer(int arena, int address, int count);

    /** As Request.ask. */
    static int ask(int word, int count, long position, byte[] data, int offset, int length) {
        while (true) {
            byte[] arena = arena();
            int result = askLayer(startOf(arena), arena.length, word, count, position, startOf(data) + offset, length);
            if (result >= -Status.NO_SERVICE) return result;
            // By half at least, so that all the copying is in proportion to the final size.
            int usual = arena.length + (arena.length >> 1) & -4;
            try {
                enlarged = new byte[-result > usual ? -result : usual];
            } catch (OutOfMemoryError error) {
                return -Status.NO_SPACE;
            }
            Vm.copy(startOf(enlarged), startOf(arena), arena.length);
        }
    }

    static void receive(byte[] bytes, int offset, int length) {
        receiveFromLayer(startOf(arena()), startOf(bytes) + offset, length);
    }

    private static byte[] arena() {
        return enlarged != null ? enlarged : Vm.uncheckedCast(Vm.objectAt(Image.firstArena()));
    }

    private static int startOf(byte[] bytes) { return Vm.addressOf(bytes) + Vm.ELEMENTS; }
}
