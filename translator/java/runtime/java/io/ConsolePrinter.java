package java.io;

import java.svm.Console;
import java.svm.Encoding;
import java.svm.Text;
import java.svm.Utf16;
import java.svm.Vm;

/**
 * System.out or System.err, once it is closed or given a single byte. As under `java`, single bytes wait for the
 * end of a line, a flush, any other output or a full buffer, and are lost if the program ends first.
 */
final class ConsolePrinter extends Printer {
    private static final int BUFFER_SIZE = 128;

    private final byte[] held = new byte[BUFFER_SIZE];
    private int heldCount;
    private boolean closed;

    /** Set when another stream closes the descriptor, which this one finds out only when it has bytes to deliver. */
    private boolean isCutOff;

    ConsolePrinter(PrintStream owner) { super(owner); }

    static void cutOff(PrintStream console) { Vm.<ConsolePrinter>uncheckedCast(console.printer()).isCutOff = true; }

    /** Under `java`, a short range fails as it is copied to the buffer. To call arraycopy would link 5 KB. */
    static void check(byte[] bytes, int offset, int length) {
        if (length <= bytes.length - offset && (offset | length) >= 0) return;
        if (length >= BUFFER_SIZE) throw new IndexOutOfBoundsException();
        String message = offset < 0 ? "arraycopy: source index 1 out of bounds for byte[2]"
                : length < 0 ? "arraycopy: length 1 is negative"
                : "arraycopy: last source index 1 out of bounds for byte[2]";
        int culprit = offset < 0 ? offset : length < 0 ? length : offset + length;
        throw new ArrayIndexOutOfBoundsException(Text.fill(message, culprit, bytes.length, 0));
    }

    @Override
    Encoding encoding() { return Encoding.utf8(); }

    @Override
    boolean checkOpen() {
        failed |= closed;
        return !closed;
    }

    @Override
    void write(int value) {
        if (!checkOpen() || heldCount == BUFFER_SIZE && !release()) return;
        held[heldCount++] = (byte) value;
        if (value == '\n') release();
    }

    @Override
    void write(byte[] bytes, int offset, int length) {
        if (!checkOpen() || length > BUFFER_SIZE - heldCount && !release()) return;
        check(bytes, offset, length);
        if (length + heldCount > 0 && release()) Console.write(bytes, offset, length, owner.state);
    }

    @Override
    void print(String text) {
        if (!checkOpen() || text.isEmpty()) return;
        char[] chars = text.value;
        boolean isSilent = chars.length == 1 && (chars[0] & Utf16.HALF_MASK) == Utf16.HIGH && (char) owner.state == 0;
        if (isSilent || release()) owner.state = Console.write(chars, owner.state);
    }

    @Override
    void endLine() { print("\n"); }

    @Override
    void flush() {
        if (checkOpen() && heldCount > 0) release();
    }

    @Override
    void close() {
        if (closed) return;
        flush();
        if ((char) owner.state != 0 && release()) Console.writeByte('?', owner.state);
        closed = true;
        (owner == PrintStream.standardOutput ? FileDescriptor.out : FileDescriptor.err).file.isClosed = true;
    }

    @Override
    boolean checkError() {
        if (!closed) flush();
        return failed;
    }

    /** Delivers what is held, and says whether it could. */
    private boolean release() {
        if (isCutOff) {
            failed = true;
            return false;
        }
        for (int i = 0; i < heldCount; i++) Console.writeByte(held[i], owner.state);
        heldCount = 0;
        return true;
    }
}
