package java.svm;

import java.svm.Requests.Service;
import java.svm.Requests.Status;

/**
 * A call of one of the host's functions. The translator gives each static native method a body that calls {@link #begin},
 * `put` with each argument, {@link #call}, {@link #update} with each array, and the method for its result.
 */
final class HostCall {
    private static final int USUAL_BYTES = 256;

    /** In place of a length. */
    private static final int ABSENT = -1;

    /** By the number that the translator gave a method: its function's handle plus one, once that is found. */
    private static int[] handles;

    private static int handle;
    private static byte[] arguments;
    private static int used;

    private HostCall() {}

    /** `wanted` is the data of a FIND, and `missing` is what `java` says of a native method that it cannot link. */
    static void begin(int method, String wanted, String missing) {
        if (handles == null || method >= handles.length) {
            int[] more = new int[2 * method + 1];
            for (int i = 0; handles != null && i < handles.length; i++) more[i] = handles[i];
            handles = more;
        }
        if (handles[method] == 0) {
            byte[] data = Utf8.encode(wanted.value);
            int found = Request.ask(Service.FIND, 0, 0, data, 0, data.length);
            if (found < 0) throw new UnsatisfiedLinkError(missing);
            handles[method] = found + 1;
        }
        handle = handles[method] - 1;
        if (arguments == null) arguments = new byte[USUAL_BYTES];
        used = 0;
    }

    static void put(int value) { Vm.write32(value, room(4)); }
    static void put(long value) { Vm.write64(value, room(8)); }
    static void put(float value) { put(Vm.floatToBits(value)); }
    static void put(double value) { put(Vm.doubleToBits(value)); }
    static void put(String text) { put(text == null ? null : Utf8.encode(text.value)); }

    static void put(byte[] bytes) {
        put(bytes == null ? ABSENT : bytes.length);
        if (bytes == null) return;
        // Making room may move the array.
        int to = room(bytes.length + 3 & -4);
        Vm.copy(to, Vm.addressOf(bytes) + Vm.ELEMENTS, bytes.length);
    }

    /** Gives the address of that many more bytes of arguments. */
    private static int room(int count) {
        if (count > arguments.length - used) {
            byte[] larger = new byte[used + count + USUAL_BYTES];
            Vm.copy(Vm.addressOf(larger) + Vm.ELEMENTS, Vm.addressOf(arguments) + Vm.ELEMENTS, used);
            arguments = larger;
        }
        used += count;
        return Vm.addressOf(arguments) + Vm.ELEMENTS + used - count;
    }

    static void call() {
        int result = Request.ask(Request.word(Service.CALL, 0, handle), 0, 0, arguments, 0, used);
        if (arguments.length > USUAL_BYTES) arguments = null;
        if (result == -Status.THROWN) throw new RuntimeException(Request.receiveText(Request.receiveInt()));
        if (result == -Status.TOO_LARGE) throw new RuntimeException("The host has no room for the arguments or result");
        if (result < 0) throw new RuntimeException("The host refused the call");
    }

    /** Takes what the function left in an array that it was given. */
    static void update(byte[] bytes) {
        if (Request.receiveInt() == ABSENT) return;
        Request.receive(bytes, 0, bytes.length);
        Request.skip(-bytes.length & 3);
    }

    static boolean booleanResult() { return Request.receiveInt() != 0; }
    static byte byteResult() { return (byte) Request.receiveInt(); }
    static char charResult() { return (char) Request.receiveInt(); }
    static short shortResult() { return (short) Request.receiveInt(); }
    static int intResult() { return Request.receiveInt(); }
    static long longResult() { return Request.receiveInt() & 0xFFFFFFFFL | (long) Request.receiveInt() << 32; }
    static float floatResult() { return Vm.bitsToFloat(intResult()); }
    static double doubleResult() { return Vm.bitsToDouble(longResult()); }

    static String textResult() {
        int length = Request.receiveInt();
        return length == ABSENT ? null : Request.receiveText(length);
    }

    static byte[] bytesResult() {
        int length = Request.receiveInt();
        return length == ABSENT ? null : Request.receiveBytes(length);
    }
}
