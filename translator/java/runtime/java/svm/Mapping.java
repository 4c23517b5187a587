package java.svm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import sun.nio.ch.DirectBuffer;

/**
 * A part of a file that is mapped for writing. No host shares memory with a program, so this is a copy, which HostFile
 * keeps in step: it is stored before the program reads there, and takes what the program writes there. It is also
 * stored when it is forced, and as the program ends. Until then it lasts, and keeps its file open, since nothing tells
 * when a buffer has been dropped.
 */
public final class Mapping {
    private static final int BYTES_AT_ONCE = 1 << 16;

    private static Mapping first;

    private final Mapping next = first;
    private final int handle;
    private final long identity, start, end;
    private final ByteBuffer buffer;
    private final byte[] block;

    private Mapping(HostFile file, long start, ByteBuffer buffer) {
        handle = file.handle;
        identity = identityOf(file);
        this.start = start;
        end = start + buffer.capacity();
        this.buffer = buffer;
        block = blockOf(buffer);
    }

    /** The buffer is direct, and holds what the file has from that position on. Gives a view of it. */
    public static ByteBuffer add(HostFile file, long position, ByteBuffer copy) {
        if (firstOf(file, first, position, position + copy.capacity()) != null) {
            Fail.unsupported("java.nio.channels.FileChannel.map is not supported for writing where it overlaps part of "
                    + "an earlier mapping for writing");
        }
        first = new Mapping(file, position, copy);
        return copy.duplicate();
    }

    /** A view of the mapping that holds all of that, or null. */
    public static ByteBuffer find(HostFile file, long position, int length) {
        Mapping found = firstOf(file, first, position, position + length);
        boolean holdsAll = found != null && found.start <= position && position + length <= found.end;
        return holdsAll ? found.buffer.slice((int) (position - found.start), length) : null;
    }

    /** Does nothing unless the buffer is a view of a mapping. */
    public static void force(ByteBuffer view) {
        for (Mapping each = first; each != null; each = each.next) {
            if (each.block != blockOf(view)) continue;
            try {
                each.store(each.start, each.end);
                HostFile.checked(HostFiles.change(each.handle, Requests.Change.SYNC, 0));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** There is nobody left to catch a failure. */
    public static void storeAll() {
        for (Mapping each = first; each != null; each = each.next) {
            try {
                each.store(each.start, each.end);
            } catch (IOException failure) {
                System.err.println("A mapped file could not be written: ".concat(failure.getMessage()));
            }
        }
    }

    static void store(HostFile file, long from, long to) throws IOException {
        for (Mapping each = firstOf(file, first, from, to); each != null; each = firstOf(file, each.next, from, to)) {
            each.store(Math.max(from, each.start), Math.min(to, each.end));
        }
    }

    /** Takes the bytes that the program has written there. */
    static void update(HostFile file, long from, byte[] bytes, int offset, int length) {
        long to = from + length;
        for (Mapping each = firstOf(file, first, from, to); each != null; each = firstOf(file, each.next, from, to)) {
            long at = Math.max(from, each.start);
            int count = (int) (Math.min(to, each.end) - at);
            System.arraycopy(bytes, offset + (int) (at - from), each.block, (int) (at - each.start), count);
        }
    }

    /** Forgets what lies beyond the file's new end. */
    static void cut(HostFile file, long size) {
        long to = Long.MAX_VALUE;
        for (Mapping each = firstOf(file, first, size, to); each != null; each = firstOf(file, each.next, size, to)) {
            Arrays.fill(each.block, (int) Math.max(0, size - each.start), each.block.length, (byte) 0);
        }
    }

    static boolean needs(int handle) {
        Mapping each = first;
        while (each != null && each.handle != handle) each = each.next;
        return each != null;
    }

    /** The first from the candidate on that overlaps that part of the file, or null. */
    private static Mapping firstOf(HostFile file, Mapping candidate, long from, long to) {
        long identity = candidate == null ? 0 : identityOf(file);
        for (Mapping each = candidate; each != null; each = each.next) {
            if (each.identity == identity && each.start < to && from < each.end) return each;
        }
        return null;
    }

    private static long identityOf(HostFile file) { return HostFiles.describe(file.handle).identity(); }

    private static byte[] blockOf(ByteBuffer direct) { return (byte[]) ((DirectBuffer) direct).attachment(); }

    /** Writes only where the file differs, so that its time stays if nothing has changed, and never beyond its end. */
    private void store(long from, long to) throws IOException {
        byte[] stored = new byte[(int) Math.min(to - from, BYTES_AT_ONCE)];
        while (from < to) {
            int wanted = (int) Math.min(to - from, stored.length);
            int count = HostFile.checked(HostFiles.read(handle, from, stored, 0, wanted));
            if (count == 0) return;
            int offset = (int) (from - start);
            boolean isSame = Arrays.equals(stored, 0, count, block, offset, offset + count);
            from += isSame ? count : HostFile.checked(HostFiles.write(handle, from, block, offset, count));
        }
    }
}
