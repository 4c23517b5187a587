package java.svm;

/** Reads numbers such as 0x1.8p3. */
public final class HexadecimalDoubles {
    /** An exponent this large gives infinity or zero, whatever digits a heap can hold. */
    private static final int HUGE_EXPONENT = 1 << 30;

    private HexadecimalDoubles() {}

    /** Whether it starts as one, after any white space and sign. */
    public static boolean isOne(String text) {
        if (text == null) return false;
        text = text.trim();
        int start = afterSign(text, 0);
        return text.startsWith("0x", start) || text.startsWith("0X", start);
    }

    /** Rounds to that many bits, the last of which is worth at least two to the power `leastExponent`. */
    public static double parse(String text, int bits, int leastExponent) {
        int marker = Math.max(text.indexOf('p'), text.indexOf('P')), point = text.indexOf('.');
        int exponent = exponentAfter(text, marker);
        long mantissa = -1;
        for (int at = afterSign(text, 0) + 2; at < marker; at++) {
            if (at == point) continue;
            int digit = digitAt(text, at, 16);
            if (point >= 0 && at > point) exponent -= 4;
            // Of the digits that do not fit, rounding needs to know only whether any is not zero.
            boolean fits = mantissa < 1L << 58;
            mantissa = fits ? Math.max(mantissa, 0) << 4 | digit : mantissa | Math.min(digit, 1);
            if (!fits) exponent += 4;
        }
        if (mantissa < 0) throw malformed(text);
        int dropped = Math.max(0, Math.max(64 - Long.numberOfLeadingZeros(mantissa) - bits, leastExponent - exponent));
        if (dropped > 62) mantissa = 0;
        else if (dropped > 0) mantissa = mantissa + (1L << dropped - 1) - 1 + (mantissa >> dropped & 1) >>> dropped;
        double value = Math.scalb((double) mantissa, exponent + dropped);
        return text.startsWith("-") ? -value : value;
    }

    private static int exponentAfter(String text, int marker) {
        int at = afterSign(text, marker + 1);
        int end = text.length() - ("fFdD".indexOf(text.charAt(text.length() - 1)) < 0 ? 0 : 1);
        if (marker < 0 || at >= end) throw malformed(text);
        int size = 0;
        for (; at < end; at++) {
            int digit = digitAt(text, at, 10);
            size = size < HUGE_EXPONENT / 10 ? size * 10 + digit : HUGE_EXPONENT;
        }
        return text.startsWith("-", marker + 1) ? -size : size;
    }

    private static int afterSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int digitAt(String text, int at, int radix) {
        int digit = text.charAt(at) < 0x80 ? Character.digit(text.charAt(at), radix) : -1;
        if (digit < 0) throw malformed(text);
        return digit;
    }

    private static NumberFormatException malformed(String text) {
        return new NumberFormatException("For input string: \"" + text + "\"");
    }
}
