package java.svm;

import java.svm.Requests.Handle;
import java.svm.Requests.Service;

/**
 * Text to and from the machine, in UTF-8. Nothing here buffers.
 *
 * <p>All that an output stream knows is one int, its state: the flag ERROR, and in the low half a high surrogate
 * that waits for its partner. It is zero for the standard output, so one test admits a character to the fast path.
 */
public final class Console {
    public static final int ERROR = 1 << 16;

    /** Fewer bytes are quicker to write one by one than in a request. */
    private static final int SHORTEST_BLOCK = 32;

    private Console() {}

    public static void writeError(String text) {
        write(text.value, ERROR);
    }

    /** Writes characters, and gives the next state. */
    public static int write(char[] chars, int state) {
        for (int i = 0; i < chars.length; i++) {
            int c = chars[i];
            if ((c | state) < 0x80) Vm.writeOutput(c);
            else state = write(c, state);
        }
        return state;
    }

    /** Writes any character, and gives the next state. Half of a surrogate pair prints as a question mark. */
    public static int write(int c, int state) {
        int waiting = (char) state;
        int half = c & Utf16.HALF_MASK;
        state -= waiting;
        if (half == Utf16.LOW) c = waiting == 0 ? '?' : (waiting << 10) + c + Utf16.PAIR_OFFSET;
        else if (waiting != 0) writeByte('?', state);
        if (half == Utf16.HIGH) return state + c;
        int bytes = c < 0x80 ? c : Utf8.pack(c);
        do {
            writeByte(bytes, state);
        } while ((bytes >>>= 8) != 0);
        return state;
    }

    /** Callers check the range. */
    public static void write(byte[] bytes, int offset, int length, int state) {
        int end = offset + length;
        int word = Request.word(Service.WRITE, 0, state < ERROR ? Handle.OUTPUT : Handle.ERRORS);
        // An empty write finds out whether the host takes blocks, without sending one for nothing.
        if (length >= SHORTEST_BLOCK && Request.ask(word, 0) == 0) {
            for (int taken = 1; taken > 0 && offset < end; ) {
                taken = Request.ask(word, 0, 0, bytes, offset, Request.partOf(end - offset));
                if (taken > 0) offset += taken;
            }
        }
        for (; offset < end; offset++) writeByte(bytes[offset], state);
    }

    public static void writeByte(int value, int state) {
        if (state < ERROR) Vm.writeOutput(value);
        else Vm.writeError(value);
    }

    /** The program's arguments. The machine gives them only once. */
    public static String[] arguments() {
        String[] arguments = new String[0];
        byte[] bytes = new byte[32];
        int count = 0;
        for (int next; (next = Vm.readArgumentByte()) >= 0; ) {
            if (next != 0) {
                if (count == bytes.length) bytes = grown(bytes, count * 2, count);
                bytes[count++] = (byte) next;
            } else {
                int index = arguments.length;
                arguments = grown(arguments, index + 1, index * 4);
                arguments[index] = Utf8.decode(bytes, 0, count);
                count = 0;
            }
        }
        return arguments;
    }

    private static <T> T grown(T array, int length, int bytesInUse) {
        T larger = Vm.newArrayLike(array, length);
        Vm.copy(Vm.addressOf(larger) + Vm.ELEMENTS, Vm.addressOf(array) + Vm.ELEMENTS, bytesInUse);
        return larger;
    }

    /** A name in fixed memory: well-formed UTF-8 of at most three bytes a character, ended by a zero. */
    public static String stringAt(int address) {
        // A word that starts with this byte, which no UTF-8 has, holds the address of the name's first part.
        if (Vm.read8(address) == 0xFF) return stringAt(Vm.read32(address) >>> 8).concat(stringAt(address + 4));
        int end = address;
        while (Vm.read8(end) != 0) end++;
        char[] chars = new char[end - address];
        int count = 0;
        for (; address < end; address++) {
            int bits = Vm.read8(address);
            if (bits >= 0xC0) bits &= 0x1F;
            else if (bits >= 0x80) bits += (chars[--count] << 6) - 0x80;
            chars[count++] = (char) bits;
        }
        return Text.slice(chars, 0, count);
    }
}
