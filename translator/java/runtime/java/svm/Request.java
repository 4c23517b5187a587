package java.svm;

import java.svm.Requests.Head;
import java.svm.Requests.Status;

/**
 * Makes a request of the host, as docs/outside.md specifies. Nothing allocates while one is half made.
 *
 * <p>A request's first word is its service, flags and handle, as {@link #word} packs them. What comes back is the reply's
 * number, or if the request failed, its status negated. The reply's data can then be received, until the next request.
 */
public final class Request {
    private static final int[] head = new int[Head.BYTES / 4];

    /** Few hosts take more in one WRITE, and what one does not take has been sent for nothing. */
    private static final int MOST_BYTES_WRITTEN = 1 << 16;

    private Request() {}

    /** How many of these bytes one WRITE should carry. */
    static int partOf(int length) { return length < MOST_BYTES_WRITTEN ? length : MOST_BYTES_WRITTEN; }

    public static int word(int service, int flags, int handle) {
        return service | flags << 8 * Head.FLAGS | handle << 8 * Head.HANDLE;
    }

    /** One with no position and no data. */
    public static int ask(int word, int count) {
        begin(word, count, Head.POSITION);
        return finish();
    }

    /** Callers check the range. */
    public static int ask(int word, int count, long position, byte[] data, int offset, int length) {
        Vm.write64(position, Vm.addressOf(head) + Vm.ELEMENTS + Head.POSITION);
        begin(word, count, Head.BYTES);
        Vm.send(Vm.addressOf(data) + Vm.ELEMENTS + offset, length);
        return finish();
    }

    /** Takes the next bytes of the reply. Callers check the range. */
    public static void receive(byte[] bytes, int offset, int length) {
        Vm.receive(Vm.addressOf(bytes) + Vm.ELEMENTS + offset, length);
    }

    /** At most as many as a head has. */
    static void skip(int length) { Vm.receive(Vm.addressOf(head) + Vm.ELEMENTS, length); }

    public static int receiveInt() {
        skip(4);
        return Vm.read32(Vm.addressOf(head) + Vm.ELEMENTS);
    }

    static byte[] receiveBytes(int length) {
        byte[] bytes = new byte[length];
        receive(bytes, 0, length);
        return bytes;
    }

    static String receiveText(int length) { return Utf8.decode(receiveBytes(length), 0, length); }

    /** The texts in some data, each of which a zero ends. */
    public static String[] textsIn(byte[] data) {
        int count = 0;
        for (byte each : data) if (each == 0) count++;
        String[] texts = new String[count];
        for (int index = 0, start = 0, end = 0; index < count; start = ++end) {
            while (data[end] != 0) end++;
            texts[index++] = Utf8.decode(data, start, end);
        }
        return texts;
    }

    /** For a request that takes nothing and gives texts. There are none if it fails. */
    public static String[] askForTexts(int service) {
        int length = ask(service, 0);
        return textsIn(receiveBytes(length < 0 ? 0 : length));
    }

    private static void begin(int word, int count, int length) {
        int address = Vm.addressOf(head) + Vm.ELEMENTS;
        Vm.write32(word, address);
        Vm.write32(count, address + Head.COUNT);
        Vm.send(address, length);
    }

    /** A machine without services leaves the accumulator as it is given. */
    private static int finish() {
        int status = Vm.ask(Status.NO_SERVICE);
        return status == Status.OK ? receiveInt() : -status;
    }
}
