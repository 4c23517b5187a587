package java.util.zip;

import java.svm.Vm;

/** Compressed data that waits for room in the caller's output. A byte's first bit is its lowest. */
final class BitWriter {
    private byte[] bytes = new byte[64];
    private int start;
    private int end;

    /** What does not yet make a pair of bytes. */
    private int bits;

    private int bitCount;

    void reset() { start = end = bits = bitCount = 0; }

    boolean isEmpty() { return start == end; }

    /** Makes room for so many more bytes, and for a header before them. Nothing else here checks for room. */
    void reserve(int count) {
        int needed = end + count + 16;
        if (needed <= bytes.length) return;
        byte[] larger = new byte[needed + (needed >> 2)];
        Codec.copy(bytes, 0, larger, 0, end);
        bytes = larger;
    }

    /** At most 16 bits. */
    void write(int value, int count) {
        int all = bits | value << bitCount;
        int total = bitCount + count;
        // Both bytes are always stored, and kept only if they are whole, which spares a branch that is hard to guess.
        int at = Codec.base(bytes) + end;
        Vm.write8(all, at);
        Vm.write8(all >> 8, at + 1);
        int whole = total & 16;
        end += whole >> 3;
        bits = all >>> whole;
        bitCount = total - whole;
    }

    void writeHighFirst(int value, int byteCount) {
        reserve(byteCount);
        while (byteCount-- > 0) write(value >>> 8 * byteCount & 0xFF, 8);
    }

    /** Pads the last byte with zeros. */
    void align() {
        write(0, -bitCount & 7);
        settle();
    }

    void writeBlockHeader(int kind, boolean isLast) { write(kind << 1 | (isLast ? 1 : 0), 3); }

    /** The bytes that a stored block's header would take, with the bits that are before it. */
    int storedHeaderSize() { return (bitCount + 3 + 7 >> 3) + 4; }

    void writeStoredHeader(int count, boolean isLast) {
        reserve(0);
        writeBlockHeader(Format.STORED, isLast);
        align();
        write(count, 16);
        write(count ^ 0xFFFF, 16);
    }

    void writeStoredBlock(byte[] from, int offset, int count, boolean isLast) {
        writeStoredHeader(count, isLast);
        reserve(count);
        Codec.copy(from, offset, bytes, end, count);
        end += count;
    }

    /** Gives as many whole bytes as there is room for. */
    void drain(Codec to) {
        settle();
        int count = Math.min(end - start, to.room());
        to.give(bytes, start, count);
        start += count;
        if (start == end) start = end = 0;
    }

    private void settle() {
        if (bitCount < 8) return;
        bytes[end++] = (byte) bits;
        bits >>>= 8;
        bitCount -= 8;
    }
}
