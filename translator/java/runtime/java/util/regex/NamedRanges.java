package java.util.regex;

import java.util.Locale;

/**
 * Finds the code points of a Unicode script or block, in a table that the translator packs from the JDK's.
 *
 * <p>Each entry is its names, a zero, a count of bytes, and its bounds in those bytes. A name is its length and its
 * letters. If the length has its top bit set, the name may also be spelt without its spaces, or with an underscore for
 * each space and hyphen. The bounds are where each range starts and where it has ended, as steps from the one before.
 * A count or a step has seven bits to a byte, the lowest first, and the top bit says that more follow.
 */
final class NamedRanges {
    static final byte[] SCRIPTS = pack(Character.UnicodeScript.class);
    static final byte[] BLOCKS = pack(Character.UnicodeBlock.class);

    private static final int LOW_BITS = 0x7F;

    private final byte[] table;
    private int at;

    private NamedRanges(byte[] table) { this.table = table; }

    /** Exists only at translation, when this class is initialised. */
    private static native byte[] pack(Class<?> subsets);

    /** Null if nothing in the table has that name. */
    static Pattern.CharPredicate find(byte[] table, String name) {
        int[] bounds = new NamedRanges(table).boundsOf(name.toUpperCase(Locale.ROOT).value);
        return bounds == null ? null : codePoint -> isWithin(bounds, codePoint);
    }

    private static boolean isWithin(int[] bounds, int codePoint) {
        int passed = 0;
        for (int most = bounds.length; passed < most; ) {
            int middle = passed + most >> 1;
            if (bounds[middle] <= codePoint) passed = middle + 1;
            else most = middle;
        }
        return (passed & 1) != 0;
    }

    private int[] boundsOf(char[] name) {
        while (at < table.length && name.length > 0) {
            boolean isFound = false;
            for (int length; (length = table[at++]) != 0; at += length & LOW_BITS) {
                if (table[at] != name[0]) continue;
                isFound |= isSpelt(name, ' ') || length < 0 && (isSpelt(name, '_') || isSpelt(name, 0));
            }
            int size = nextNumber();
            if (isFound) return readBounds(size);
            at += size;
        }
        return null;
    }

    /** Compares a name with the one that is next in the table, given what stands for a space, or 0 for nothing. */
    private boolean isSpelt(char[] name, int space) {
        int matched = 0;
        for (int i = at, end = at + (table[at - 1] & LOW_BITS); i < end; i++) {
            int letter = table[i] == ' ' || table[i] == '-' && space == '_' ? space : table[i];
            if (letter != 0 && (matched == name.length || name[matched++] != letter)) return false;
        }
        return matched == name.length;
    }

    private int[] readBounds(int size) {
        int count = 0;
        for (int i = at; i < at + size; i++) {
            if (table[i] >= 0) count++;
        }
        int[] bounds = new int[count];
        for (int i = 0, bound = 0; i < count; i++) bounds[i] = bound += nextNumber();
        return bounds;
    }

    private int nextNumber() {
        int first = table[at++];
        return first >= 0 ? first : first & LOW_BITS | nextNumber() << 7;
    }
}
