package java.util.zip;

/**
 * The facts of DEFLATE. A stream is a series of blocks, each stored as it is or made of symbols in Huffman codes. A
 * symbol is a literal byte, the end of the block, or the length of a match, which a distance follows. Lengths and
 * distances are a symbol for a range, and extra bits for the place in it.
 */
final class Format {
    /** How far back a match can be. */
    static final int WINDOW = 1 << 15;

    static final int MIN_MATCH = 3;
    static final int MAX_MATCH = 258;
    static final int MAX_STORED = 0xFFFF;
    static final int MAX_CODE_BITS = 15;

    // The kinds of block.
    static final int STORED = 0;
    static final int FIXED = 1;
    static final int DYNAMIC = 2;

    // The alphabet of literals and lengths. The fixed codes of both alphabets have two more symbols, never used.
    static final int END_OF_BLOCK = 256;
    static final int FIRST_LENGTH = 257;
    static final int LONGEST_LENGTH = 285;
    static final int SYMBOLS = 286;
    static final int FIXED_SYMBOLS = 288;

    static final int DISTANCES = 30;
    static final int FIXED_DISTANCES = 32;
    static final int FIXED_DISTANCE_BITS = 5;

    // A dynamic block opens with the widths of its codes, in an alphabet of their own: 0 to 15, and three runs.
    static final int REPEAT = 16;
    static final int FEW_ZEROS = 17;
    static final int MANY_ZEROS = 18;
    static final int WIDTH_SYMBOLS = 19;

    /** The order in which that alphabet's own widths are given. */
    static final byte[] WIDTH_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    // The wrapper's header, as a number with its high byte first. It is a multiple of HEADER_DIVISOR.
    static final int HEADER_DIVISOR = 31;
    static final int HAS_DICTIONARY = 0x20;

    private Format() {}

    static int fixedWidth(int symbol) { return symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8; }

    static int lengthExtraBits(int symbol) {
        return symbol < FIRST_LENGTH + 4 || symbol == LONGEST_LENGTH ? 0 : symbol - (FIRST_LENGTH + 4) >> 2;
    }

    static int leastLength(int symbol) {
        int rank = symbol - FIRST_LENGTH;
        if (symbol == LONGEST_LENGTH) return MAX_MATCH;
        return MIN_MATCH + (rank < 4 ? rank : (4 | rank & 3) << (rank >> 2) - 1);
    }

    static int distanceExtraBits(int symbol) { return symbol < 2 ? 0 : (symbol >> 1) - 1; }
    static int leastDistance(int symbol) { return 1 + (symbol < 2 ? symbol : (2 | symbol & 1) << (symbol >> 1) - 1); }

    static int runExtraBits(int symbol) { return symbol < REPEAT ? 0 : symbol == MANY_ZEROS ? 7 : symbol - REPEAT + 2; }
    static int leastRun(int symbol) { return symbol == MANY_ZEROS ? 11 : 3; }

    /** The code after this one, of the same width. Codes are kept as they are sent, with their first bit lowest. */
    static int nextCode(int code, int width) {
        int bit = 1 << width - 1;
        for (; (code & bit) != 0; bit >>= 1) code ^= bit;
        return code | bit;
    }
}
