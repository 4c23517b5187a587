package java.io;

import java.svm.Bounds;
import java.svm.Request;
import java.svm.Requests.Service;
import java.svm.Requests.Status;
import java.svm.Vm;

/**
 * The standard input, with no buffer. A host that answers requests gives what is there, and says how much that is. On
 * any other machine it comes a line at a time, as from a terminal, and nothing is known to be available.
 */
public final class ConsoleInputStream extends InputStream {
    private static final int USUAL_BUFFER_SIZE = 8192;

    /** Enough for a line, since a machine without services may have very little memory. */
    private static final int SMALL_BUFFER_SIZE = 512;

    /** There is one input, however many streams read it. */
    static boolean closed;

    /** An end of input that cut a line short, and is still to be reported. A terminal signals each end only once. */
    private static boolean endIsDue;

    /** For whatever reads ahead from the console. */
    static int bufferSize() {
        return Request.ask(Service.READ, 0) == -Status.NO_SERVICE ? SMALL_BUFFER_SIZE : USUAL_BUFFER_SIZE;
    }

    /** For whatever reads ahead from a stream that may be the console. */
    public static int bufferSizeFor(InputStream stream) {
        InputStream source = stream instanceof BufferedInputStream buffered ? buffered.in : stream;
        return source instanceof ConsoleInputStream ? bufferSize() : USUAL_BUFFER_SIZE;
    }

    @Override
    public int read() throws IOException {
        checkOpen();
        if (!endIsDue) return Vm.readInput();
        endIsDue = false;
        return -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        if (length == 0) return 0;
        checkOpen();
        int count = Request.ask(Service.READ, length);
        if (count == -Status.NO_SERVICE) return readLine(bytes, offset, length);
        if (count < 0) throw new IOException("Input/output error");
        Request.receive(bytes, offset, count);
        return count == 0 ? -1 : count;
    }

    /** To ask for more might wait for what has not been typed. */
    private int readLine(byte[] bytes, int offset, int length) throws IOException {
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
    public int available() throws IOException {
        checkOpen();
        int count = Request.ask(Service.AVAILABLE, 0);
        return count < 0 ? 0 : count;
    }

    @Override
    public void close() { closed = true; }

    private static void checkOpen() throws IOException {
        if (closed) throw new IOException("Stream Closed");
    }
}
