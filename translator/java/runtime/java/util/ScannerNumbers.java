package java.util;

import java.math.BigInteger;
import java.svm.Punctuation;

/** Tells whether a token is a number in a locale, by the grammar in Scanner's specification. */
final class ScannerNumbers {
    private static final int SHORT_DIGITS = 9, NOT_SHORT = Integer.MIN_VALUE;

    final char separator, point;
    final String minus, notANumber, infinity;

    private String token;
    private int at;

    /** The last integer, if it was of the usual kind: a few decimal digits in ASCII, perhaps after a minus sign. */
    private int shortValue;

    ScannerNumbers(Locale locale) {
        char[] signs = Punctuation.of(locale);
        separator = signs[Punctuation.SEPARATOR];
        point = signs[Punctuation.POINT];
        String[] words = Punctuation.words(locale);
        minus = words[Punctuation.MINUS];
        notANumber = words[Punctuation.NAN];
        infinity = words[Punctuation.INFINITY];
    }

    boolean isInteger(String text, int radix) {
        shortValue = radix == 10 ? shortValueOf(text.value) : NOT_SHORT;
        if (shortValue != NOT_SHORT) return true;
        start(text);
        return numeral(radix) && at == token.length();
    }

    private static int shortValueOf(char[] chars) {
        int first = chars.length > 1 && chars[0] == '-' ? 1 : 0, value = 0;
        if (chars.length == 0 || chars.length - first > SHORT_DIGITS) return NOT_SHORT;
        for (int i = first; i < chars.length; i++) {
            int digit = (char) (chars[i] - '0');
            if (digit > 9) return NOT_SHORT;
            value = value * 10 + digit;
        }
        return first == 0 ? value : -value;
    }

    // Each is given the integer that was last recognised.

    Number toByte(String text, int radix) { return Byte.valueOf(plain(text, false), radix); }
    Number toShort(String text, int radix) { return Short.valueOf(plain(text, false), radix); }
    Number toBig(String text, int radix) { return new BigInteger(plain(text, false), radix); }

    Number toInt(String text, int radix) {
        return shortValue != NOT_SHORT ? shortValue : Integer.parseInt(plain(text, false), radix);
    }

    Number toLong(String text, int radix) {
        return shortValue != NOT_SHORT ? shortValue : Long.parseLong(plain(text, false), radix);
    }

    boolean isDecimal(String text) {
        start(text);
        boolean hasWhole = numeral(10);
        boolean hasFraction = skip(point) && digits(10) > 0;
        if (!hasWhole && !hasFraction) return false;
        if (skip('e') || skip('E')) {
            skipSign();
            if (digits(10) == 0) return false;
        }
        return at == token.length();
    }

    boolean isFloat(String text) { return isDecimal(text) || isNamed(text) || isHexadecimal(text); }

    private boolean isNamed(String text) {
        start(text);
        String name = text.substring(at);
        return name.equals("NaN") || name.equals("Infinity") || name.equals(notANumber) || name.equals(infinity);
    }

    private boolean isHexadecimal(String text) {
        at = 0;
        skipSign();
        if (!skip('0') || !skip('x') && !skip('X')) return false;
        asciiDigits(16);
        if (!skip('.') || asciiDigits(16) == 0) return false;
        if (skip('p') || skip('P')) {
            skipSign();
            if (asciiDigits(10) == 0) return false;
        }
        return at == text.length();
    }

    /** As the boxes parse it. Like the JDK, this leaves a locale's own signs and names for them to refuse. */
    String plain(String text, boolean mayHaveFraction) {
        char[] chars = new char[text.length()];
        int count = 0;
        for (char c : text.value) {
            if (c == separator) continue;
            if (mayHaveFraction && c == point) c = '.';
            if (mayHaveFraction && c >= 0x80 && Character.isDigit(c)) c = (char) ('0' + Character.digit(c, 10));
            chars[count++] = c;
        }
        return count == chars.length ? new String(chars, true) : String.valueOf(chars, 0, count);
    }

    /** Passes over a sign. */
    private void start(String text) {
        token = text;
        at = text.startsWith(minus) ? minus.length() : 0;
        if (at == 0) skipSign();
    }

    private void skipSign() {
        if (!skip('-')) skip('+');
    }

    private boolean skip(char wanted) {
        boolean isThere = at < token.length() && token.charAt(at) == wanted;
        if (isThere) at++;
        return isThere;
    }

    /** Digits, or groups of three after one to three that start with a decimal digit other than zero. */
    private boolean numeral(int radix) {
        int first = at;
        int count = digits(radix);
        if (count == 0) return false;
        if (count > 3 || at == token.length() || token.charAt(first) == '0') return true;
        if (!Character.isDigit(token.charAt(first))) return true;
        for (int end = at; ; end = at) {
            if (skip(separator) && digits(radix) == 3) continue;
            at = end;
            return true;
        }
    }

    /** Counts the radix's letters, and decimal digits of any script in the basic plane, even beyond the radix. */
    private int digits(int radix) {
        char[] chars = token.value;
        int first = at;
        while (at < chars.length && (Character.isDigit(chars[at]) || isAsciiDigit(chars[at], radix))) at++;
        return at - first;
    }

    private int asciiDigits(int radix) {
        int first = at;
        while (at < token.length() && isAsciiDigit(token.charAt(at), radix)) at++;
        return at - first;
    }

    private static boolean isAsciiDigit(int c, int radix) {
        return c >= '0' && c <= '9' || (c | 0x20) >= 'a' && (c | 0x20) < 'a' + radix - 10;
    }
}
