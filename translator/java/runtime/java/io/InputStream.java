package java.io;

import java.svm.Bounds;
import java.svm.Jdk;
import java.util.Arrays;

/** A source of bytes. Everything is built on the two read methods. */
public abstract class InputStream implements Closeable {
    private static final int SKIPPED_AT_ONCE = 2048;

    public InputStream() {}

    /** As much as the JDK asks for at once, which a subclass can see. */
    private static int chunkSize() { return Jdk.feature() < 21 ? 8192 : 16384; }

    public abstract int read() throws IOException;

    public int read(byte[] bytes) throws IOException { return read(bytes, 0, bytes.length); }

    public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        int count = 0;
        try {
            for (int next; count < length && (next = read()) != -1; count++) bytes[offset + count] = (byte) next;
        } catch (IOException failure) {
            // Once there are bytes to deliver, a failure counts as the end.
            if (count == 0) throw failure;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        int count = 0;
        for (int more; count < length && (more = read(bytes, offset + count, length - count)) >= 0; ) count += more;
        return count;
    }

    public byte[] readNBytes(int limit) throws IOException {
        if (limit < 0) throw new IllegalArgumentException("len < 0");
        byte[] all = new byte[0];
        int total = 0, more;
        do {
            byte[] chunk = new byte[Math.min(limit - total, chunkSize())];
            int count = 0;
            while ((more = read(chunk, count, chunk.length - count)) > 0) count += more;
            if (total + count > all.length) all = Arrays.copyOf(all, total * 2 + count);
            System.arraycopy(chunk, 0, all, total, count);
            total += count;
        } while (more == 0 && total < limit);
        return total == all.length ? all : Arrays.copyOf(all, total);
    }

    public byte[] readAllBytes() throws IOException { return readNBytes(Integer.MAX_VALUE); }

    public long skip(long wanted) throws IOException {
        byte[] bytes = new byte[SKIPPED_AT_ONCE];
        long count = 0;
        for (int more; count < wanted && (more = read(bytes, 0, (int) Math.min(bytes.length, wanted - count))) >= 0;)
            count += more;
        return count;
    }

    public void skipNBytes(long wanted) throws IOException {
        while (wanted > 0) {
            long skipped = skip(wanted);
            if (skipped < 0 || skipped > wanted) throw new IOException("Unable to skip exactly");
            if (skipped == 0 && read() == -1) throw new EOFException();
            wanted -= skipped == 0 ? 1 : skipped;
        }
    }

    public long transferTo(OutputStream out) throws IOException {
        if (out == null) throw new NullPointerException("out");
        byte[] bytes = new byte[chunkSize()];
        long count = 0;
        for (int more; (more = read(bytes, 0, bytes.length)) >= 0; count += more) out.write(bytes, 0, more);
        return count;
    }

    public int available() throws IOException { return 0; }
    public void close() throws IOException {}
    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public static InputStream nullInputStream() { return new EmptyInputStream(); }
}
