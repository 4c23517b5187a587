package java.io;

/** A stream that takes its bytes from another. */
public class FilterInputStream extends InputStream {
    protected volatile InputStream in;

    protected FilterInputStream(InputStream in) { this.in = in; }

    @Override
    public int read() throws IOException { return in.read(); }

    @Override
    public int read(byte[] bytes) throws IOException { return read(bytes, 0, bytes.length); }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException { return in.read(bytes, offset, length); }

    @Override
    public long skip(long wanted) throws IOException { return in.skip(wanted); }

    @Override
    public int available() throws IOException { return in.available(); }

    @Override
    public void close() throws IOException { in.close(); }

    @Override
    public boolean markSupported() { return in.markSupported(); }

    @Override
    public void mark(int limit) { in.mark(limit); }

    @Override
    public void reset() throws IOException { in.reset(); }
}
