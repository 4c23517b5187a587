package java.lang;

import java.io.Serializable;
import java.svm.Locales;
import java.svm.Unicode;
import java.svm.Utf16;
import java.util.Comparator;
import java.util.Locale;

/** Upper and lower case for whole strings. ASCII is handled here; other letters go by the JDK's Unicode tables. */
public final class Casing {
    private static final char DOTTED_CAPITAL_I = 0x130;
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

    /** A null locale stands for Locale.US, here and in toLower. */
    public static String toUpper(String original, Locale locale) {
        String text = Locales.known().beforeCasing(original, locale, true);
        String ascii = shiftAscii(text, 'a', 'A');
        if (ascii != null) return ascii;
        StringBuilder result = new StringBuilder();
        for (int codePoint : Utf16.toCodePoints(text.value)) {
            if (codePoint < 0x80) result.append((char) Character.toUpperCase(codePoint));
            else Unicode.appendUpperCase(codePoint, result);
        }
        return text.contentEquals(result) ? text : result.toString();
    }

    static String toLower(String original, Locale locale) {
        String text = Locales.known().beforeCasing(original, locale, false);
        String ascii = shiftAscii(text, 'A', 'a');
        if (ascii != null) return ascii;
        StringBuilder result = new StringBuilder();
        int[] codePoints = Utf16.toCodePoints(text.value);
        for (int i = 0; i < codePoints.length; i++) {
            int codePoint = codePoints[i];
            boolean endsWord = codePoint == CAPITAL_SIGMA && FinalSigma.isAt(codePoints, i);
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
}
