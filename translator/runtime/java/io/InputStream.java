package java.io;

import java.svm.Bounds;
import java.util.Arrays;

/** A source of bytes. Everything is built on the two read methods. */
public abstract class InputStream implements Closeable {
    private static final int CHUNK = 1024;

    public InputStream() {}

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
        byte[] bytes = new byte[0];
        int count = 0;
        while (count == bytes.length && count < limit) {
            bytes = Arrays.copyOf(bytes, count + Math.min(limit - count, count + CHUNK));
            count += readNBytes(bytes, count, bytes.length - count);
        }
        return Arrays.copyOf(bytes, count);
    }

    public byte[] readAllBytes() throws IOException { return readNBytes(Integer.MAX_VALUE); }

    public long skip(long wanted) throws IOException {
        byte[] bytes = new byte[CHUNK];
        long count = 0;
        for (int more; count < wanted && (more = read(bytes, 0, (int) Math.min(CHUNK, wanted - count))) >= 0;)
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
        byte[] bytes = new byte[CHUNK];
        long count = 0;
        for (int more; (more = read(bytes, 0, CHUNK)) >= 0; count += more) out.write(bytes, 0, more);
        return count;
    }

    public int available() throws IOException { return 0; }
    public void close() throws IOException {}
    public boolean markSupported() { return false; }
    public void mark(int limit) {}
    public void reset() throws IOException { throw new IOException("mark/reset not supported"); }

    public static InputStream nullInputStream() {
        return new InputStream() {
            private boolean closed;

            @Override
            public int read() throws IOException { return available() - 1; }

            @Override
            public int available() throws IOException {
                if (closed) throw new IOException("Stream closed");
                return 0;
            }

            @Override
            public void close() { closed = true; }
        };
    }
}
