package java.io;

import java.svm.Jdk;

/** A stream that passes its bytes on to another. */
public class FilterOutputStream extends OutputStream {
    protected OutputStream out;
    private boolean closed;

    /** For the console, which has nothing beneath it. */
    FilterOutputStream() {}

    public FilterOutputStream(OutputStream out) { this.out = out; }

    @Override
    public void write(int value) throws IOException { out.write(value); }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        boolean isOutside = length > bytes.length - offset || (offset | length) < 0;
        if (Jdk.feature() == 17 && isOutside) throw new IndexOutOfBoundsException();
        super.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException { out.flush(); }

    /** If both steps fail, the failure to close is the one thrown. */
    @Override
    public void close() throws IOException {
        if (closed) return;
        closed = true;
        try {
            flush();
        } catch (Throwable flushFailure) {
            try {
                out.close();
            } catch (Throwable closeFailure) {
                if (closeFailure != flushFailure) closeFailure.addSuppressed(flushFailure);
                throw closeFailure;
            }
            throw flushFailure;
        }
        out.close();
    }
}
