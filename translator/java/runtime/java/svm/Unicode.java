package java.svm;

/**
 * Looks up code points in the tables of {@link UnicodeData}, where they lie in static memory.
 *
 * <p>A table cuts the code points into runs. A run is one character: where it starts within its page of 2,048 code
 * points, above five bits for its kind. In some tables it has a second character, its extra. A table holds the number
 * of runs, the number of pages, where each page's runs start and the last one's end, the runs, and their extras. Sets
 * and kinds end with the answers for ASCII. The last run goes on for ever.
 */
public final class Unicode {
    private static final int RUN_COUNT = 0, PAGE_COUNT = 1, PAGES = 2, PAGE_BITS = 11, KIND_BITS = 5, KIND = 31;
    private static final int ASCII = 0x80;

    /** The kinds of run, besides the types themselves, in which capital and small letters alternate. */
    private static final int CAPITAL_IF_EVEN = 17, CAPITAL_IF_ODD = 31;

    /** A bit of the kind, for letters whose upper case is several. Each has a record: itself, those, and zeros. */
    private static final int EXPANDS = 16, EXPANSION_SIZE = 4;

    /** A bit of the kind, for numbers that go up by one with the code point. The other bits count zeros to append. */
    private static final int COUNTS = 16;

    /** Any lower kind is the low four bits of the run's digit zero. */
    private static final int NO_DIGIT = 16;

    private Unicode() {}

    /** In a set, the kind has a bit for each remainder of the code point by four, so a run can alternate. */
    public static boolean isIn(String set, int c) {
        char[] table = set.value;
        if (c >>> 7 == 0) return (table[table.length - ASCII / 16 + (c >> 4)] >> (c & 15) & 1) != 0;
        return (table[runOf(table, c)] >> (c & 3) & 1) != 0;
    }

    /** The kind picks code points as in a set, and the extra is how far those move within their plane. */
    public static int map(String mapping, int c) {
        char[] table = mapping.value;
        return map(table, runOf(table, c), c);
    }

    private static int map(char[] table, int run, int c) {
        return (table[run] >> (c & 3) & 1) == 0 ? c : c & -0x10000 | (char) (c + table[run + table[RUN_COUNT]]);
    }

    /** Upper case as a string has it. */
    public static void appendUpperCase(int c, StringBuilder result) {
        char[] table = UnicodeData.toUpperCase().value;
        int run = runOf(table, c);
        if ((table[run] & EXPANDS) == 0) {
            result.appendCodePoint(map(table, run, c));
            return;
        }
        char[] records = UnicodeData.expansions().value;
        int at = 0;
        while (records[at] != c) at += EXPANSION_SIZE;
        while (++at % EXPANSION_SIZE != 0 && records[at] != 0) result.append(records[at]);
    }

    /** Whether a string's upper case changes it. */
    static boolean hasUpperCase(int c) {
        char[] table = UnicodeData.toUpperCase().value;
        int run = runOf(table, c);
        return (table[run] & EXPANDS) != 0 || map(table, run, c) != c;
    }

    /** Its value as a decimal digit, or -1. */
    public static int digitOf(int c) {
        char[] table = UnicodeData.digit().value;
        int kind = table[runOf(table, c)] & KIND;
        return kind == NO_DIGIT ? -1 : c - kind & 15;
    }

    public static int numericValueOf(int c) {
        char[] table = UnicodeData.getNumericValue().value;
        int run = runOf(table, c), kind = table[run];
        int value = (short) (table[run + table[RUN_COUNT]] + ((kind & COUNTS) == 0 ? 0 : c));
        for (int zeros = kind & COUNTS - 1; zeros > 0; zeros--) value *= 10;
        return value;
    }

    public static int typeOf(int c) {
        char[] table = UnicodeData.getType().value;
        if (c >>> 7 == 0) return table[table.length - ASCII + c];
        int kind = table[runOf(table, c)] & KIND;
        if (kind == CAPITAL_IF_EVEN) return Character.UPPERCASE_LETTER + (c & 1);
        return kind == CAPITAL_IF_ODD ? Character.LOWERCASE_LETTER - (c & 1) : kind;
    }

    /** The kind is one more, as an undefined direction is -1. */
    public static int directionOf(int c) {
        char[] table = UnicodeData.getDirectionality().value;
        return (table[c >>> 7 == 0 ? table.length - ASCII + c : runOf(table, c)] & KIND) - 1;
    }

    /** Where its run is in the table. That is the last of an earlier page, if none of its own has started yet. */
    private static int runOf(char[] table, int c) {
        int page = c >>> PAGE_BITS;
        if (page >= table[PAGE_COUNT]) return table[PAGES + table[PAGE_COUNT]] - 1;
        int low = table[PAGES + page], high = table[PAGES + 1 + page], key = (char) (c << KIND_BITS | KIND);
        while (low < high) {
            int middle = low + high >> 1;
            if (table[middle] <= key) low = middle + 1;
            else high = middle;
        }
        return low - 1;
    }
}
