package java.util.zip;

import java.svm.Vm;

/**
 * Turns the contents of blocks into bytes. They go into a ring, which is all the history that a match can need, and
 * from there to the output. It can stop and go on at any bit of the input, and at any byte of the output.
 */
abstract class Expander extends Codec {
    // What comes next in a coded block.
    private static final int SYMBOL = 0;
    private static final int LITERAL = 1;
    private static final int DISTANCE = 2;
    private static final int DISTANCE_EXTRA = 3;
    private static final int MATCH = 4;
    private static final int END = 5;

    /** No step takes more bits than this, and a word has room for the byte that brings them. */
    private static final int STEP_BITS = 20;

    /** Below this, a loop is quicker than a call to copy. */
    private static final int LONG_MATCH = 32;

    final Decoding symbols = new Decoding(Format.FIXED_SYMBOLS, 10);
    final Decoding distances = new Decoding(Format.FIXED_DISTANCES, 8);

    /** Input that is taken and not yet used, with the next bit lowest. */
    int bits;

    int bitCount;

    /** What is wrong with the data, or null. */
    String damage;

    private final byte[] ring = new byte[Format.WINDOW];
    private int ringAt;
    private boolean isRingFull;

    private int step;

    /** What is left of the match in hand, or the literal for which there was no room. */
    private int length;

    /** The match's distance, or its symbol until the extra bits are read. */
    private int distance;

    Expander(boolean isWrapped) { super(isWrapped); }

    void reset() {
        bits = bitCount = ringAt = 0;
        step = SYMBOL;
        isRingFull = false;
        damage = null;
    }

    /** Adds to the history. */
    final void remember(byte[] bytes, int offset, int count) {
        for (int part; count > 0; offset += part, count -= part) {
            part = Math.min(count, Format.WINDOW - ringAt);
            copy(bytes, offset, ring, ringAt, part);
            advance(ringAt + part);
        }
    }

    private void advance(int to) {
        isRingFull |= to == Format.WINDOW;
        ringAt = to & Format.WINDOW - 1;
    }

    /** Says whether it reached the end of the block. */
    final boolean expandCodedBlock() {
        int reached;
        do {
            reached = expand(ringAt + Math.min(room(), Format.WINDOW - ringAt));
            give(ring, ringAt, reached - ringAt);
            advance(reached);
        } while (reached == Format.WINDOW && step != END && damage == null);
        if (step != END) return false;
        step = SYMBOL;
        return true;
    }

    /** Fills the ring up to the limit at most, and gives the place reached. It reads on until it has a byte to put. */
    private int expand(int limit) {
        int start = base(ring);
        int to = start + ringAt;
        int end = start + limit;
        int from = base(input) + inputAt;
        int last = base(input) + inputEnd;
        int bits = this.bits;
        int count = bitCount;
        int step = this.step;
        int length = this.length;
        int distance = this.distance;
        if (step == LITERAL) {
            if (to == end) return ringAt;
            Vm.write8(length, to++);
            step = SYMBOL;
        }
        while (true) {
            if (step == SYMBOL) {
                for (; count < STEP_BITS && from < last; count += 8) bits |= Vm.read8(from++) << count;
                int entry = symbols.entry(bits);
                int width = entry & Decoding.WIDTH_MASK;
                int symbol = entry >> Decoding.WIDTH_BITS;
                if (width > count) break;
                if (symbol < Format.END_OF_BLOCK) {
                    bits >>>= width;
                    count -= width;
                    if (to < end) {
                        Vm.write8(symbol, to++);
                        continue;
                    }
                    length = symbol;
                    step = LITERAL;
                    break;
                }
                if (symbol == Format.END_OF_BLOCK || symbol >= Format.SYMBOLS) {
                    bits >>>= width;
                    count -= width;
                    if (symbol == Format.END_OF_BLOCK) step = END;
                    else damage = "invalid literal/length code";
                    break;
                }
                int extra = Format.lengthExtraBits(symbol);
                if (width + extra > count) break;
                length = Format.leastLength(symbol) + (bits >>> width & (1 << extra) - 1);
                bits >>>= width + extra;
                count -= width + extra;
                step = DISTANCE;
            }
            if (step == DISTANCE) {
                for (; count < STEP_BITS && from < last; count += 8) bits |= Vm.read8(from++) << count;
                int entry = distances.entry(bits);
                int width = entry & Decoding.WIDTH_MASK;
                if (width > count) break;
                bits >>>= width;
                count -= width;
                distance = entry >> Decoding.WIDTH_BITS;
                if (distance >= Format.DISTANCES) {
                    damage = "invalid distance code";
                    break;
                }
                step = DISTANCE_EXTRA;
            }
            if (step == DISTANCE_EXTRA) {
                int extra = Format.distanceExtraBits(distance);
                for (; count < extra && from < last; count += 8) bits |= Vm.read8(from++) << count;
                if (extra > count) break;
                distance = Format.leastDistance(distance) + (bits & (1 << extra) - 1);
                bits >>>= extra;
                count -= extra;
                step = MATCH;
            }
            if (to == end) break;
            int source = to - distance;
            int part = Math.min(length, end - to);
            if (source < start) {
                if (!isRingFull) {
                    damage = "invalid distance too far back";
                    break;
                }
                part = Math.min(part, start - source);
                source += Format.WINDOW;
            }
            repeat(source, to, part);
            to += part;
            length -= part;
            if (length == 0) step = SYMBOL;
        }
        // Unless it stopped for want of input, the whole bytes that it read ahead go back.
        boolean isStarved = damage == null && (step == SYMBOL || step == DISTANCE || step == DISTANCE_EXTRA);
        int spare = isStarved ? 0 : count >> 3;
        inputAt = from - spare - base(input);
        bitCount = count - 8 * spare;
        this.bits = bits & (1 << bitCount) - 1;
        this.step = step;
        this.length = length;
        this.distance = distance;
        return to - start;
    }

    /** Copies upwards, so that a match may run into its own bytes. */
    private static void repeat(int from, int to, int count) {
        if (count >= LONG_MATCH && from + count <= to) {
            Vm.copy(to, from, count);
            return;
        }
        for (int end = to + count; to < end; ) Vm.write8(Vm.read8(from++), to++);
    }
}
