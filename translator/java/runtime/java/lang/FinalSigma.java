package java.lang;

/**
 * Unicode's rule that a capital sigma has another small form when it is the last of several cased letters in a word.
 * A word is what the JDK's BreakIterator takes for one: letters and numbers, with some single signs between them.
 */
final class FinalSigma {
    /** Pairs of a first and a last character. */
    private static final String ALSO_CASED =
            "\u02B0\u02B8\u02C0\u02C1\u02E0\u02E4\u0345\u0345\u037A\u037A\u1D2C\u1D61\u2160\u217F";
    private static final String KANJI_AND_KANA =
            "\u3005\u3005\u3041\u3094\u309D\u309E\u30A1\u30FE\u4E00\u9FA5\uF900\uFA2D";

    private static final int NOTHING = 0, LETTER = 1, NUMBER = 2;
    private static final char SOFT_HYPHEN = 0xAD;

    private FinalSigma() {}

    static boolean isAt(int[] text, int index) { return hasCased(text, index, -1) && !hasCased(text, index, 1); }

    /** Whether the word has a cased letter on one side of the sigma. A mark belongs to the character before it. */
    private static boolean hasCased(int[] text, int index, int step) {
        int last = LETTER, sign = 0;
        boolean hasMark = false, hasCasedMark = false;
        for (int at = index + step; at >= 0 && at < text.length; at += step) {
            int c = text[at], type = Character.getType(c);
            if (type == Character.FORMAT && c != SOFT_HYPHEN) continue;
            boolean isCased = type >= Character.UPPERCASE_LETTER && type <= Character.TITLECASE_LETTER
                    || isIn(ALSO_CASED, c);
            if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) {
                if (step > 0 && (sign != 0 || isCased)) return sign == 0;
                hasMark = step < 0;
                hasCasedMark |= isCased;
                continue;
            }
            int kind = kindOf(c, type);
            if (kind == NOTHING) {
                if (sign != 0 || hasMark) return false;
                sign = c;
                continue;
            }
            if (sign != 0 && !(step < 0 ? joins(kind, sign, last) : joins(last, sign, kind))) return false;
            if (isCased || hasCasedMark) return true;
            last = kind;
            sign = 0;
            hasMark = false;
        }
        return false;
    }

    private static int kindOf(int c, int type) {
        if (type >= Character.DECIMAL_DIGIT_NUMBER && type <= Character.OTHER_NUMBER) return NUMBER;
        boolean isLetter = type >= Character.UPPERCASE_LETTER && type <= Character.COMBINING_SPACING_MARK;
        return isLetter && !isIn(KANJI_AND_KANA, c) ? LETTER : NOTHING;
    }

    private static boolean joins(int before, int sign, int after) {
        if (before != after) return before == LETTER && (sign == '\u0964' || sign == '\u0965');
        if (before == NUMBER) return "\"'.,\u066B".indexOf(sign) >= 0;
        int type = Character.getType(sign);
        return type == Character.DASH_PUNCTUATION || type == Character.CONNECTOR_PUNCTUATION
                || "\"'.\u00AD\u2027".indexOf(sign) >= 0;
    }

    private static boolean isIn(String ranges, int c) {
        for (int at = 0; at < ranges.value.length; at += 2) {
            if (c >= ranges.value[at] && c <= ranges.value[at + 1]) return true;
        }
        return false;
    }
}
