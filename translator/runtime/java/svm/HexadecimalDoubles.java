package java.svm;

/** Reads numbers such as 0x1.8p3. */
public final class HexadecimalDoubles {
    private HexadecimalDoubles() {}

    public static boolean isOne(String text) {
        return text != null && (text.indexOf('x') >= 0 || text.indexOf('X') >= 0);
    }

    /** Rounds to that many bits, the last of which is worth at least two to the power `leastExponent`. */
    public static double parse(String text, int bits, int leastExponent) {
        int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int end = text.length() - ("fFdD".indexOf(text.charAt(text.length() - 1)) < 0 ? 0 : 1);
        int marker = Math.max(text.indexOf('p'), text.indexOf('P'));
        boolean isValid = marker > at + 2 && text.charAt(at) == '0' && (text.charAt(at + 1) | 0x20) == 'x';
        long mantissa = 0;
        int exponent = 0, point = text.indexOf('.');
        for (at += 2; isValid && at < marker; at++) {
            int digit = Character.digit(text.charAt(at), 16);
            isValid = digit >= 0 || at == point && marker > 3;
            if (at == point) continue;
            if (point >= 0 && at > point) exponent -= 4;
            // Of the digits that do not fit, rounding needs to know only whether any is not zero.
            boolean fits = mantissa >> 58 == 0;
            mantissa = fits ? mantissa << 4 | digit : mantissa | Math.min(digit, 1);
            if (!fits) exponent += 4;
        }
        try {
            if (isValid)
                exponent += (int) Math.max(-99_999, Math.min(99_999, Long.parseLong(text.substring(marker + 1, end))));
        } catch (NumberFormatException noExponent) {
            isValid = false;
        }
        if (!isValid) throw new NumberFormatException("For input string: \"" + text + "\"");
        int dropped = Math.max(0, Math.max(64 - Long.numberOfLeadingZeros(mantissa) - bits, leastExponent - exponent));
        if (dropped > 62) mantissa = 0;
        else if (dropped > 0) mantissa = mantissa + (1L << dropped - 1) - 1 + (mantissa >> dropped & 1) >>> dropped;
        double value = Math.scalb((double) mantissa, exponent + dropped);
        return text.startsWith("-") ? -value : value;
    }
}
