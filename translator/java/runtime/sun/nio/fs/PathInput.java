package sun.nio.fs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.ClosedChannelException;
import java.svm.Bounds;
import java.svm.OpenFile;
import java.svm.Vm;

/** Behaves as the JDK's stream over a file's channel does, and links no channel or buffer. */
final class PathInput extends InputStream {
    /** The JDK's limit for an array. */
    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    final OpenFile file;

    PathInput(OpenFile file) { this.file = file; }

    /** The stream in front of a file's channel has no exception of its own for being closed. */
    static OpenFile stillOpen(OpenFile file) throws IOException {
        if (file.isClosed) throw new ClosedChannelException();
        return file;
    }

    @Override
    public int read() throws IOException { return stillOpen(file).read(); }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, bytes.length);
        return length == 0 ? 0 : stillOpen(file).read(bytes, offset, length);
    }

    /** The size is only a guess, since a file may change and a device has none. */
    @Override
    public byte[] readAllBytes() throws IOException {
        int expected = available();
        if (expected > MOST_BYTES) throw new OutOfMemoryError("Required array size too large");
        byte[] bytes = new byte[expected];
        for (int count = 0; ; ) {
            count += readNBytes(bytes, count, bytes.length - count);
            int next = count < bytes.length ? -1 : read();
            if (next < 0) return count == bytes.length ? bytes : resized(bytes, count, count);
            bytes = resized(bytes, count, 2 * count + 512);
            bytes[count++] = (byte) next;
        }
    }

    private static byte[] resized(byte[] bytes, int count, int length) {
        byte[] copy = new byte[length];
        Vm.copy(Vm.addressOf(copy) + Vm.ELEMENTS, Vm.addressOf(bytes) + Vm.ELEMENTS, count);
        return copy;
    }

    @Override
    public int available() throws IOException { return stillOpen(file).available(); }

    /** It goes backwards too, and stops at either end. */
    @Override
    public long skip(long count) throws IOException {
        if (!stillOpen(file).isSeekable()) return super.skip(count);
        long from = file.position();
        long moved = count > 0 ? Math.min(count, file.size() - from) : Math.max(count, -from);
        file.seek(from + moved);
        return moved;
    }

    @Override
    public void close() throws IOException { file.close(); }
}
