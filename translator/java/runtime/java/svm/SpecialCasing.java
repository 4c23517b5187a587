package java.svm;

/**
 * The rules of case that only Lithuanian, Turkish and Azerbaijani have, from Unicode's SpecialCasing.txt. All concern
 * the dot of an i, and look past accents that do not stand above the letter.
 */
final class SpecialCasing {
    private static final char CAPITAL_I_GRAVE = 0xCC, CAPITAL_I_ACUTE = 0xCD, CAPITAL_I_TILDE = 0x128,
            CAPITAL_I_OGONEK = 0x12E, DOTTED_CAPITAL_I = 0x130, DOTLESS_I = 0x131, DOT_ABOVE = 0x307;

    /** Kinds of character. A soft-dotted letter loses its dot under an accent. */
    private static final char PLAIN = 'p', SOFT_DOTTED = 's', ABOVE = 'a', OTHER_MARK = 'm';

    /** Runs of code points, each its length in decimal and its kind. */
    private static char[] kinds;

    private SpecialCasing() {}

    static String apply(String text, String language, boolean toUpper) {
        boolean isTurkic = language.equals("tr") || language.equals("az");
        if (!isTurkic && !language.equals("lt")) return text;
        int[] all = Utf16.toCodePoints(text.value);
        StringBuilder result = new StringBuilder();
        // The JDK applies no rule for upper case before the first letter that has one, or that it has to look up.
        boolean hasBegun = !toUpper;
        for (int at = 0; at < all.length; at++) {
            boolean hasSurrogate = all[at] > Character.MAX_VALUE || Character.isSurrogate((char) all[at]);
            hasBegun |= Unicode.hasUpperCase(all[at]) || all[at] == DOTTED_CAPITAL_I || hasSurrogate;
            String special = !hasBegun ? null : isTurkic ? turkic(all, at, toUpper) : lithuanian(all, at, toUpper);
            if (special == null) result.appendCodePoint(all[at]);
            else result.append(special);
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    private static String turkic(int[] all, int at, boolean toUpper) {
        int c = all[at];
        if (toUpper) return c == 'i' ? String.valueOf(DOTTED_CAPITAL_I) : null;
        if (c == DOTTED_CAPITAL_I) return "i";
        if (c == 'I') return neighbour(all, at, 1) == DOT_ABOVE ? "i" : String.valueOf(DOTLESS_I);
        return c == DOT_ABOVE && neighbour(all, at, -1) == 'I' ? "" : null;
    }

    private static String lithuanian(int[] all, int at, boolean toUpper) {
        int c = all[at];
        if (toUpper) return c == DOT_ABOVE && kindOf(neighbour(all, at, -1)) == SOFT_DOTTED ? "" : null;
        if (c == CAPITAL_I_GRAVE) return "i\u0307\u0300";
        if (c == CAPITAL_I_ACUTE) return "i\u0307\u0301";
        if (c == CAPITAL_I_TILDE) return "i\u0307\u0303";
        boolean keepsDot = (c == 'I' || c == 'J' || c == CAPITAL_I_OGONEK) && kindOf(neighbour(all, at, 1)) == ABOVE;
        return keepsDot ? new String(new char[] {(char) c, DOT_ABOVE}, true) : null;
    }

    /** The nearest character on one side that is no mark, or is one above. Zero if there is none. */
    private static int neighbour(int[] all, int at, int step) {
        while ((at += step) >= 0 && at < all.length) {
            if (kindOf(all[at]) != OTHER_MARK) return all[at];
        }
        return 0;
    }

    private static char kindOf(int codePoint) {
        if (kinds == null) kinds = LocaleTable.unpack(JdkData.marks()).value;
        int length = 0;
        for (char c : kinds) {
            if (c <= '9') {
                length = length * 10 + c - '0';
            } else {
                if ((codePoint -= length) < 0) return c;
                length = 0;
            }
        }
        return PLAIN;
    }
}
