package java.util.zip;

import java.svm.Vm;

/** A Huffman code, for writing: how often each symbol occurs in a block, and the bits that stand for it. */
final class Encoding {
    final int[] counts;
    final byte[] widths;

    /** One more than the last symbol that has a code. */
    int used;

    private final char[] codes;

    /** By width, how many codes there are, and then the next one to assign. */
    private final int[] nextCodes = new int[Format.MAX_CODE_BITS + 1];

    Encoding(int symbols) {
        counts = new int[symbols];
        widths = new byte[symbols];
        codes = new char[symbols];
    }

    void clearCounts() { Vm.zero(Codec.base(counts), 4 * counts.length); }

    /** The bits that all the counted symbols take. */
    int cost() {
        int total = 0;
        for (int symbol = 0; symbol < used; symbol++) total += counts[symbol] * widths[symbol];
        return total;
    }

    /** Narrower codes come first, and those of one width are in the order of their symbols. */
    void assignCodes() {
        Vm.zero(Codec.base(nextCodes), 4 * nextCodes.length);
        for (int symbol = 0; symbol < used; symbol++) nextCodes[widths[symbol]]++;
        for (int width = 1, first = 0; width <= Format.MAX_CODE_BITS; width++) {
            int count = nextCodes[width];
            nextCodes[width] = Integer.reverse(first) >>> 32 - width;
            first = first + count << 1;
        }
        for (int symbol = 0; symbol < used; symbol++) {
            int width = widths[symbol];
            if (width == 0) continue;
            codes[symbol] = (char) nextCodes[width];
            nextCodes[width] = Format.nextCode(nextCodes[width], width);
        }
    }

    void write(int symbol, BitWriter to) {
        to.write(Vm.read16(Codec.base(codes) + 2 * symbol), Vm.read8(Codec.base(widths) + symbol));
    }
}
