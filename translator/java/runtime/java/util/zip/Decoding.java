package java.util.zip;

import java.svm.Vm;

/** A Huffman code, for reading. Short codes are found in a table, and longer ones by counting, a bit at a time. */
final class Decoding {
    /** An entry is a symbol, above the width of its code. */
    static final int WIDTH_BITS = 4;

    static final int WIDTH_MASK = 15;

    /** What a code with one symbol, or none, gives for the other bit. It is beyond every alphabet. */
    static final int NO_SYMBOL = 511;

    /** By the next bits of the input, an entry, or zero if the code is longer than they are. */
    private final char[] table;

    /** The symbols, in the order of their codes. */
    private final char[] sorted;

    /** How many codes there are of each width. */
    private final char[] counts = new char[Format.MAX_CODE_BITS + 1];

    /** Where the symbols of each width end in {@link #sorted}. */
    private final char[] places = new char[Format.MAX_CODE_BITS + 1];

    private final int tableBits;
    private int mask;

    Decoding(int symbols, int tableBits) {
        this.tableBits = tableBits;
        table = new char[1 << tableBits];
        sorted = new char[symbols];
    }

    /** Says whether the widths make a code: one that uses every pattern of bits, or has no symbols, or perhaps one. */
    boolean define(byte[] widths, int first, int symbols, boolean mayHaveOne) {
        Vm.zero(Codec.base(counts), 2 * counts.length);
        for (int symbol = 0; symbol < symbols; symbol++) counts[widths[first + symbol]]++;
        int unused = 1;
        int widest = 0;
        for (int width = 1, place = 0; width <= Format.MAX_CODE_BITS; place += counts[width++]) {
            unused = 2 * unused - counts[width];
            if (unused < 0) return false;
            if (counts[width] != 0) widest = width;
            places[width] = (char) place;
        }
        if (unused > 0 && widest > (mayHaveOne ? 1 : 0)) return false;
        for (int symbol = 0; symbol < symbols; symbol++) {
            int width = widths[first + symbol];
            if (width != 0) sorted[places[width]++] = (char) symbol;
        }
        fillTable(Math.min(widest, tableBits), unused > 0);
        return true;
    }

    /** The table doubles for each width, since a shorter code holds whatever the new bit is. */
    private void fillTable(int bits, boolean hasGaps) {
        table[0] = table[1] = (char) (hasGaps ? NO_SYMBOL << WIDTH_BITS | 1 : 0);
        int size = 2;
        for (int width = 1, code = 0, place = 0; width <= bits; width++) {
            if (width > 1) {
                Vm.copyChars(table, 0, table, size, size);
                size *= 2;
            }
            for (; place < places[width]; code = Format.nextCode(code, width)) {
                table[code] = (char) (sorted[place++] << WIDTH_BITS | width);
            }
        }
        mask = size - 1;
    }

    /** The entry for the code that these bits start with. If it is wider than the bits that are known, it is void. */
    int entry(int bits) {
        int entry = Vm.read16(Codec.base(table) + ((bits & mask) << 1));
        return entry != 0 ? entry : longEntry(bits);
    }

    private int longEntry(int bits) {
        // The rank is among the patterns of this width that no shorter code starts.
        for (int width = 1, rank = 0; ; width++, bits >>= 1) {
            rank = (rank << 1 | bits & 1) - counts[width];
            if (rank < 0) return sorted[places[width] + rank] << WIDTH_BITS | width;
        }
    }
}
