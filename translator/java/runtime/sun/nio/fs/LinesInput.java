package sun.nio.fs;

import java.io.IOException;
import java.io.InputStream;

/**
 * A file as Files.lines reads it: only what it held when it was opened, so that a program may append to it meanwhile.
 * Nothing is said to be available, which decides how many lines come before the report of a malformed one.
 */
public final class LinesInput extends InputStream {
    private final InputStream in;
    private int left;

    private LinesInput(InputStream in, int size) {
        this.in = in;
        left = size;
    }

    /** A device, and a file that is empty or huge, are read as they come. */
    public static InputStream over(InputStream in) throws IOException {
        int size = in instanceof PathInput own && own.file.isSeekable() ? in.available() : 0;
        return size == 0 || size == Integer.MAX_VALUE ? in : new LinesInput(in, size);
    }

    @Override
    public int read() throws IOException { return left-- > 0 ? in.read() : -1; }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = left <= 0 ? -1 : in.read(bytes, offset, Math.min(length, left));
        if (count > 0) left -= count;
        return count;
    }

    @Override
    public void close() throws IOException { in.close(); }
}
