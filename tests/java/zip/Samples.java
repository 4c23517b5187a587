import java.nio.ByteBuffer;
import java.util.Arrays;

/** Data for the fuzzers here, with the shapes that take a compressor down each of its paths. */
final class Samples {
    /** What the largest samples are near. */
    static int largest;

    private static int state;

    static void play(String[] args, Dice.Round round) throws Exception {
        largest = Integer.parseInt(args[3]);
        Dice.play(args, round);
    }

    /** Xorshift, which is quicker than Dice. */
    private static int next() {
        state ^= state << 13;
        state ^= state >>> 17;
        state ^= state << 5;
        return state >>> 1;
    }

    static int size() {
        int nearHalves = Math.max(0, 32768 * Dice.below(5) - Dice.pick(0, 1, 2, 262, Dice.below(300)));
        int size = Dice.pick(Dice.below(5), Dice.below(300), Dice.below(5000), nearHalves, Dice.below(largest));
        return Math.min(size, largest);
    }

    static byte[] of(int size) {
        state = (int) Dice.bits() | 1;
        byte[] bytes = new byte[size];
        for (int at = 0, end; at < size; at = end) {
            end = Dice.oneIn(2) ? size : at + 1 + Dice.below(size - at);
            fill(bytes, at, end);
        }
        return bytes;
    }

    private static void fill(byte[] bytes, int at, int end) {
        int kind = Dice.below(6);
        int letters = Dice.pick(1, 2, 4, 26, 256);
        int reach = Dice.pick(3, 300, 5000, 33000);
        int longest = Dice.pick(4, 10, 40, 600);
        if (kind == 0) skew(bytes, at, end);
        while (kind != 0 && at < end) {
            int distance = kind == 1 ? Dice.pick(4096, 4097, 32505, 32506, 32507) : 1 + next() % reach;
            if (kind == 2 || distance > at || next() % 3 == 0) {
                bytes[at++] = (byte) (next() % letters);
                continue;
            }
            for (int count = 1 + next() % longest; count > 0 && at < end; count--) bytes[at] = bytes[at++ - distance];
        }
    }

    /** Counts that grow as Fibonacci's numbers do make a Huffman tree too deep. */
    static void skew(byte[] bytes, int start, int end) {
        for (int at = start, value = 0, count = 1, more = 2; at < end; value++, more += count, count = more - count) {
            for (int i = 0; i < count && at < end; i++, at++) {
                int other = start + next() % (at - start + 1);
                bytes[at] = bytes[other];
                bytes[other] = (byte) value;
            }
        }
    }

    /** Changes a few bytes, most often near the start, and perhaps cuts it short. */
    static byte[] damaged(byte[] bytes) {
        byte[] result = Arrays.copyOf(bytes, Dice.oneIn(6) ? Dice.below(bytes.length + 1) : bytes.length);
        for (int count = Dice.pick(1, 1, 1, 2, 8); count > 0 && result.length > 0; count--) {
            int at = Dice.below(Math.min(result.length, Dice.pick(4, 16, 80, result.length, result.length)));
            result[Dice.oneIn(5) ? result.length - 1 - at : at] ^= Dice.oneIn(2) ? 1 << Dice.below(8) : Dice.below(256);
        }
        return result;
    }

    /** Direct or not, and at an offset in its memory. */
    static ByteBuffer buffer(int size) {
        int capacity = size + 5;
        ByteBuffer whole = Dice.oneIn(2) ? ByteBuffer.allocate(capacity) : ByteBuffer.allocateDirect(capacity);
        return whole.slice(Dice.below(4), size + 1).position(1);
    }

    static ByteBuffer buffer(byte[] bytes, int offset, int count) {
        ByteBuffer buffer = buffer(count).put(bytes, offset, count).position(1);
        return Dice.oneIn(3) ? buffer.asReadOnlyBuffer() : buffer;
    }

    /** Sums up all that a round saw, which is too much to print. */
    static final class Digest {
        private int hash;

        void add(Object... values) { hash = 31 * hash + Arrays.deepHashCode(values); }

        @Override
        public String toString() { return Integer.toHexString(hash); }
    }

    static String brief(byte[] bytes) {
        return bytes == null ? "null" : bytes.length + "#" + Integer.toHexString(Arrays.hashCode(bytes));
    }
}
