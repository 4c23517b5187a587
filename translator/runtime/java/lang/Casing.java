package java.lang;

import java.io.Serializable;
import java.svm.Utf16;
import java.util.Comparator;
import java.util.Locale;

/** Upper and lower case for whole strings. ASCII is handled here; other letters go by the JDK's Unicode tables. */
final class Casing {
    private static final char DOTTED_CAPITAL_I = 0x130;
    private static final char DOTLESS_I = 0x131;
    private static final char DOT_ABOVE = 0x307;
    private static final char CAPITAL_SIGMA = 0x3A3;
    private static final char FINAL_SIGMA = 0x3C2;

    private Casing() {}

    static final class Order implements Comparator<String>, Serializable {
        static final Order INSTANCE = new Order();

        @Override
        public int compare(String left, String right) { return Casing.compare(left, right); }
    }

    static int compare(String leftText, String rightText) {
        char[] left = leftText.value;
        char[] right = rightText.value;
        for (int i = 0; i < left.length && i < right.length; i++) {
            int a = left[i];
            int b = right[i];
            if (a == b) continue;
            if ((a | b) < 0x80) {
                if (a >= 'A' && a <= 'Z') a += 'a' - 'A';
                if (b >= 'A' && b <= 'Z') b += 'a' - 'A';
            } else {
                a = fold(left, i, right);
                b = fold(right, i, left);
            }
            if (a != b) return a - b;
        }
        return left.length - right.length;
    }

    /** The caseless form of the code point that a character belongs to. Against Latin-1, pairs are not joined. */
    private static int fold(char[] chars, int index, char[] other) {
        if (Utf16.isSurrogate(chars[index]) && Utf16.isLatin1(other)) return chars[index];
        int codePoint = Utf16.at(chars, index, chars.length);
        if (codePoint <= 0xFFFF) codePoint = Utf16.before(chars, index + 1);
        return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    /** Whether the locale has two kinds of I. Lithuanian's rules for accents are refused, not approximated. */
    static boolean isTurkic(Locale locale, String text) {
        String language = locale.getLanguage();
        if (language.equals("lt")) {
            for (char c : text.value) {
                if (c == 0xCC || c == 0xCD || c == 0x128 || c >= 0x300 && c < 0x370) {
                    throw new UnsupportedOperationException("Lithuanian case rules for accents are not supported");
                }
            }
        }
        return language.equals("tr") || language.equals("az");
    }

    static String toUpper(String text, boolean turkic) {
        if (turkic) text = text.replace('i', DOTTED_CAPITAL_I);
        String ascii = shiftAscii(text, 'a', 'A');
        if (ascii != null) return ascii;
        StringBuilder result = new StringBuilder();
        for (int codePoint : Utf16.toCodePoints(text.value)) {
            int upper = Character.toUpperCaseEx(codePoint);
            if (upper == Character.ERROR) result.append(Character.toUpperCaseCharArray(codePoint));
            else result.appendCodePoint(upper);
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    static String toLower(String text, boolean turkic) {
        if (turkic) text = text.replace("I" + DOT_ABOVE, "i").replace(DOTTED_CAPITAL_I, 'i').replace('I', DOTLESS_I);
        String ascii = shiftAscii(text, 'A', 'a');
        if (ascii != null) return ascii;
        StringBuilder result = new StringBuilder();
        int[] codePoints = Utf16.toCodePoints(text.value);
        for (int i = 0; i < codePoints.length; i++) {
            int codePoint = codePoints[i];
            boolean endsWord = codePoint == CAPITAL_SIGMA && hasCased(codePoints, i, -1) && !hasCased(codePoints, i, 1);
            result.appendCodePoint(endsWord ? FINAL_SIGMA : Character.toLowerCase(codePoint));
            if (codePoint == DOTTED_CAPITAL_I) result.append(DOT_ABOVE);
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    /** Moves the 26 letters from one case to the other; null if the text is not all ASCII. */
    private static String shiftAscii(String text, int from, int to) {
        char[] chars = text.value;
        for (int i = 0; i < chars.length; i++) {
            int c = chars[i];
            if (c >= 0x80) return null;
            if (c < from || c >= from + 26) continue;
            if (chars == text.value) chars = text.toCharArray();
            chars[i] = (char) (c - from + to);
        }
        return chars == text.value ? text : new String(chars, true);
    }

    /** Whether the word around an index has a cased letter on one side of it. */
    private static boolean hasCased(int[] codePoints, int index, int step) {
        boolean afterPunctuation = false;
        for (int i = index + step; i >= 0 && i < codePoints.length; i += step) {
            int c = codePoints[i];
            int type = Character.getType(c);
            if (type >= Character.UPPERCASE_LETTER && type <= Character.TITLECASE_LETTER) return true;
            boolean mark =
                    type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT;
            if (mark) continue;
            boolean joins = !afterPunctuation && "'\".-_".indexOf(c) >= 0;
            if (!joins && !Character.isLetter(c) && (afterPunctuation || !Character.isDigit(c))) return false;
            afterPunctuation = joins;
        }
        return false;
    }
}
