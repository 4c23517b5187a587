package java.io;

import java.svm.Bounds;
import java.svm.Vm;

/** System.in. The machine cannot say how much input is waiting, so available() is always 0. */
public final class ConsoleInputStream extends InputStream {
    /** There is one input, however many streams read it. */
    static boolean closed;

    /** An end of input that cut a block short, and is still to be reported. A terminal signals each end only once. */
    private boolean endIsDue;

    @Override
    public int read() throws IOException {
        if (closed) throw new IOException("Stream closed");
        if (!endIsDue) return Vm.readInput();
        endIsDue = false;
        return -1;
    }

    /** Stops after a line, as a terminal does, so that a buffered reader never waits for more than was typed. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        if (length == 0) return 0;
        int next = read();
        if (next < 0) return -1;
        int count = 0;
        do {
            bytes[offset + count++] = (byte) next;
        } while (next != '\n' && count < length && (next = Vm.readInput()) >= 0);
        endIsDue = next < 0;
        return count;
    }

    @Override
    public void close() { closed = true; }
}
