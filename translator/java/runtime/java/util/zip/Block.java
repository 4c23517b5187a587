package java.util.zip;

import java.svm.Vm;

/** Collects literals and matches, and writes them as whichever kind of block is the shortest. */
final class Block {
    private static final int CAPACITY = (1 << 14) - 1;
    private static final int MAX_WIDTH_CODE_BITS = 7;

    // An item is a literal, with distance 0, or a match, whose value is its length less the least.
    private final byte[] values = new byte[CAPACITY];
    private final char[] itemDistances = new char[CAPACITY];
    private int size;

    private final Encoding symbols = new Encoding(Format.FIXED_SYMBOLS);
    private final Encoding distances = new Encoding(Format.DISTANCES);
    private final Encoding widths = new Encoding(Format.WIDTH_SYMBOLS);
    private final HuffmanTree tree = new HuffmanTree();
    private final BitWriter out;

    Block(BitWriter out) { this.out = out; }

    void clear() {
        size = 0;
        symbols.clearCounts();
        distances.clearCounts();
    }

    boolean isEmpty() { return size == 0; }
    boolean isFull() { return size == CAPACITY; }

    void addLiteral(int value) {
        add(value, 0);
        symbols.counts[value]++;
    }

    void addMatch(int length, int distance) {
        add(length - Format.MIN_MATCH, distance);
        symbols.counts[lengthSymbol(length - Format.MIN_MATCH)]++;
        distances.counts[distanceSymbol(distance - 1)]++;
    }

    private void add(int value, int distance) {
        values[size] = (byte) value;
        itemDistances[size++] = (char) distance;
    }

    // Both take the excess over the least. A symbol tells its size, and its two or one next bits.

    private static int lengthSymbol(int excess) {
        if (excess == Format.MAX_MATCH - Format.MIN_MATCH) return Format.LONGEST_LENGTH;
        int extra = log2(excess >> 2 | 1);
        return Format.FIRST_LENGTH + 4 * extra + (excess >> extra);
    }

    private static int distanceSymbol(int excess) {
        int extra = log2(excess >> 1 | 1);
        return 2 * extra + (excess >> extra);
    }

    /** Of a number below 2^16, with no branches. The constant holds the answers for 0 to 15, in two bits each. */
    private static int log2(int value) {
        int eights = 0xFF - value >> 31 & 8;
        int fours = 0xF - (value >> eights) >> 31 & 4;
        return eights + fours + (0xFFFFAA50 >>> 2 * (value >> eights + fours) & 3);
    }

    /** The items stand for a range of the bytes. Its start is negative if some of them are no longer there. */
    void write(byte[] bytes, int start, int count, boolean isLast) {
        symbols.counts[Format.END_OF_BLOCK] = 1;
        tree.chooseWidths(symbols, Format.MAX_CODE_BITS);
        tree.chooseWidths(distances, Format.MAX_CODE_BITS);
        int shared = 3 + extraBits();
        int dynamicSize = shared + planWidths() + symbols.cost() + distances.cost() + 7 >> 3;
        int fixedSize = shared + fixedCost() + 7 >> 3;
        int codedSize = Math.min(dynamicSize, fixedSize);
        if (start >= 0 && count + 4 <= codedSize) {
            out.writeStoredBlock(bytes, start, count, isLast);
        } else {
            out.reserve(codedSize);
            out.writeBlockHeader(fixedSize == codedSize ? Format.FIXED : Format.DYNAMIC, isLast);
            if (fixedSize == codedSize) useFixedWidths();
            else writeWidths();
            writeItems();
        }
        if (isLast) out.align();
        clear();
    }

    private int extraBits() {
        int total = 0;
        for (int i = Format.FIRST_LENGTH; i < symbols.used; i++) total += symbols.counts[i] * Format.lengthExtraBits(i);
        for (int i = 0; i < distances.used; i++) total += distances.counts[i] * Format.distanceExtraBits(i);
        return total;
    }

    private int fixedCost() {
        int total = 0;
        for (int i = 0; i < symbols.used; i++) total += symbols.counts[i] * Format.fixedWidth(i);
        for (int i = 0; i < distances.used; i++) total += distances.counts[i] * Format.FIXED_DISTANCE_BITS;
        return total;
    }

    private void useFixedWidths() {
        symbols.used = Format.FIXED_SYMBOLS;
        for (int i = 0; i < symbols.used; i++) symbols.widths[i] = (byte) Format.fixedWidth(i);
        for (int i = 0; i < distances.used; i++) distances.widths[i] = Format.FIXED_DISTANCE_BITS;
    }

    /** Makes the code for the widths of the other two, and gives the bits that it takes to describe all three. */
    private int planWidths() {
        widths.clearCounts();
        describe(symbols, false);
        describe(distances, false);
        tree.chooseWidths(widths, MAX_WIDTH_CODE_BITS);
        int total = 5 + 5 + 4 + 3 * listedWidths() + widths.cost();
        for (int i = Format.REPEAT; i < Format.WIDTH_SYMBOLS; i++) total += widths.counts[i] * Format.runExtraBits(i);
        return total;
    }

    /** The zeros at the end of the list are left out. */
    private int listedWidths() {
        int count = Format.WIDTH_SYMBOLS;
        while (widths.widths[Format.WIDTH_ORDER[count - 1]] == 0) count--;
        return count;
    }

    private void writeWidths() {
        int listed = listedWidths();
        out.write(symbols.used - Format.FIRST_LENGTH, 5);
        out.write(distances.used - 1, 5);
        out.write(listed - 4, 4);
        for (int i = 0; i < listed; i++) out.write(widths.widths[Format.WIDTH_ORDER[i]], 3);
        widths.assignCodes();
        describe(symbols, true);
        describe(distances, true);
    }

    /** Counts or writes the symbols that give a code's widths, with each run as long as it can be. */
    private void describe(Encoding code, boolean isWriting) {
        for (int at = 0, run; at < code.used; at += run) {
            int width = code.widths[at];
            int longest = width == 0 ? 138 : at > 0 && code.widths[at - 1] == width ? 6 : 1;
            run = 1;
            while (run < longest && at + run < code.used && code.widths[at + run] == width) run++;
            int symbol = width != 0 ? Format.REPEAT : run > 10 ? Format.MANY_ZEROS : Format.FEW_ZEROS;
            if (run < Format.leastRun(symbol)) {
                symbol = width;
                run = 1;
            }
            if (isWriting) {
                widths.write(symbol, out);
                if (run > 1) out.write(run - Format.leastRun(symbol), Format.runExtraBits(symbol));
            } else {
                widths.counts[symbol]++;
            }
        }
    }

    private void writeItems() {
        symbols.assignCodes();
        distances.assignCodes();
        for (int i = 0; i < size; i++) {
            int value = Vm.read8(Codec.base(values) + i);
            int distance = Vm.read16(Codec.base(itemDistances) + 2 * i);
            if (distance == 0) {
                symbols.write(value, out);
                continue;
            }
            int symbol = lengthSymbol(value);
            symbols.write(symbol, out);
            writeLowBits(value, Format.lengthExtraBits(symbol));
            symbol = distanceSymbol(distance - 1);
            distances.write(symbol, out);
            writeLowBits(distance - 1, Format.distanceExtraBits(symbol));
        }
        symbols.write(Format.END_OF_BLOCK, out);
    }

    private void writeLowBits(int value, int count) { out.write(value & (1 << count) - 1, count); }
}
