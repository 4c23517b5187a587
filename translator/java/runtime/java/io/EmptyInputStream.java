package java.io;

import java.svm.Bounds;

/** InputStream.nullInputStream(). Once it is closed, it refuses even to skip or read nothing. */
final class EmptyInputStream extends InputStream {
    private boolean closed;

    @Override
    public int available() throws IOException {
        if (closed) throw new IOException("Stream closed");
        return 0;
    }

    @Override
    public int read() throws IOException { return available() - 1; }

    @Override
    public int readNBytes(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        return available();
    }

    @Override
    public byte[] readNBytes(int limit) throws IOException {
        return limit < 0 ? super.readNBytes(limit) : new byte[available()];
    }

    @Override
    public long skip(long wanted) throws IOException { return available(); }

    @Override
    public void skipNBytes(long wanted) throws IOException {
        if (available() < wanted) throw new EOFException();
    }

    @Override
    public void close() { closed = true; }
}
