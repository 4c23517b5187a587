package java.svm;

import java.io.IOException;
import java.io.OutputStream;

/**
 * UTF-8. Its buffer fills when the JDK's would, because that decides what a program has printed if it never flushes.
 * On JDK 17 the buffer is always of full size. Later ones start small, and grow to suit the longest write.
 */
class Utf8Sink extends TextSink {
    private static final int FULL_SIZE = 8192;
    private static final int SMALL_SIZE = 512;
    private static final int MOST_BYTES_A_CHAR = 3;

    private final OutputStream out;
    private int capacity = Jdk.feature() > 17 ? SMALL_SIZE : FULL_SIZE;

    /** Smaller than the capacity until it is needed, since a machine may have very little memory. */
    private byte[] bytes = new byte[SMALL_SIZE];

    private int used;

    /** The capacity, except that after a failed write it is the size of that write, as in the JDK. */
    private int room = capacity;

    /** A high surrogate that waits for its partner, or zero. */
    private char waiting;

    private boolean closed;

    Utf8Sink(OutputStream out) { this.out = out; }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException {
        checkOpen();
        if (offset < 0 || count > chars.length - offset || count < 0) throw new IndexOutOfBoundsException();
        int end = offset + count;
        while (waiting != 0 && offset < end) put(chars[offset++]);
        if (capacity < FULL_SIZE && end - offset > capacity / MOST_BYTES_A_CHAR) {
            drain();
            capacity = end - offset > FULL_SIZE / MOST_BYTES_A_CHAR ? FULL_SIZE : (end - offset) * MOST_BYTES_A_CHAR;
            room = capacity;
        }
        while (offset < end) {
            if (waiting == 0) {
                int most = Math.min(end - offset, Math.min(room, bytes.length) - used);
                int plain = Ascii.narrow(chars, offset, bytes, used, most);
                used += plain;
                offset += plain;
            }
            if (offset < end) put(chars[offset++]);
        }
    }

    /** What half of a surrogate pair becomes. */
    int forUnpaired() throws IOException { return '?'; }

    private void put(char c) throws IOException {
        int half = c & Utf16.HALF_MASK;
        char high = waiting;
        waiting = 0;
        if (half == Utf16.LOW) {
            putCodePoint(high == 0 ? forUnpaired() : (high << 10) + c + Utf16.PAIR_OFFSET);
            return;
        }
        if (high != 0) putCodePoint(forUnpaired());
        if (half == Utf16.HIGH) waiting = c;
        else putCodePoint(c);
    }

    private void putCodePoint(int codePoint) throws IOException {
        int size = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
        if (used + size > room) {
            drain();
            room = capacity;
        } else if (used + size > bytes.length) {
            byte[] larger = new byte[capacity];
            Vm.copy(Vm.addressOf(larger) + Vm.ELEMENTS, Vm.addressOf(bytes) + Vm.ELEMENTS, used);
            bytes = larger;
        }
        for (int packed = size == 1 ? codePoint : Utf8.pack(codePoint); size-- > 0; packed >>= 8) {
            bytes[used++] = (byte) packed;
        }
    }

    @Override
    public void drain() throws IOException {
        checkOpen();
        if (used == 0) return;
        // What the stream refuses is lost.
        room = used;
        used = 0;
        out.write(bytes, 0, room);
        room = capacity;
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (closed) return;
        try {
            if (Jdk.feature() > 17) finishAndClose();
            else finishThenClose();
        } finally {
            closed = true;
        }
    }

    private void finishAndClose() throws IOException {
        try (out) {
            finish();
            out.flush();
        }
    }

    /** JDK 17 leaves the stream open if the last write fails, and prefers a failure to close to one to flush. */
    private void finishThenClose() throws IOException {
        finish();
        try {
            out.flush();
        } finally {
            out.close();
        }
    }

    private void finish() throws IOException {
        if (waiting != 0) putCodePoint(forUnpaired());
        drain();
    }

    @Override
    public String encodingName() { return closed ? null : "UTF8"; }

    private void checkOpen() throws IOException {
        if (closed) throw new IOException("Stream closed");
    }
}
