package java.util;

import java.svm.Text;

/** A number's decimal digits, for Formatter. It rounds the digits that toString shows, half up, as the JDK does. */
final class FormatDigits {
    /** With no leading zero. The number is 0.digits times ten to the power of `point`. */
    private final StringBuilder digits = new StringBuilder();
    private int point;

    /** The JDK lays out a BigDecimal by other code than a double, and in two corners differently. */
    private final boolean isBigDecimal;

    FormatDigits(String number, boolean isBigDecimal) {
        this.isBigDecimal = isBigDecimal;
        boolean isWhole = true;
        for (int at = 0; at < number.length(); at++) {
            char c = number.charAt(at);
            if (c == 'E') {
                point += Integer.parseInt(number.substring(at + 1));
                break;
            }
            if (c == '.') isWhole = false;
            if (c < '0') continue;
            if (c == '0' && digits.length() == 0) point--;
            else digits.append(c);
            if (isWhole) point++;
        }
        // A BigDecimal's zero has a scale, which shows in its exponent.
        if (digits.length() == 0) point = isBigDecimal ? point + 1 : 1;
    }

    String layOut(char conversion, int precision, boolean keepsPoint) {
        int significant = conversion == 'f' ? point + precision
                : conversion == 'e'         ? precision + 1
                                            : Math.max(precision, 1);
        boolean isZero = digits.length() == 0;
        int shown = Math.min(significant, digits.length());
        round(significant);
        if (conversion == 'f') return write(isZero ? 1 : point, precision, keepsPoint);
        boolean isModerate = isZero ? point == 1 : point > -4 && point <= significant;
        if (conversion == 'g' && isModerate) return write(point, significant - point, false);
        int exponent = Math.abs(point - 1);
        // A BigDecimal that comes to a whole number of ten digits has the exponent +9, and not +09.
        boolean isPadded = exponent < 10 && !(isBigDecimal && point == 10 && shown == 10);
        return write(1, significant - 1, keepsPoint) + (point < 1 ? "e-" : "e+") + (isPadded ? "0" : "") + exponent;
    }

    private void round(int kept) {
        if (kept >= digits.length()) return;
        boolean up = kept >= 0 && digits.charAt(kept) >= '5';
        while (up && kept > 0 && digits.charAt(kept - 1) == '9') kept--;
        digits.setLength(Math.max(kept, 0));
        if (up && kept > 0) {
            digits.setCharAt(kept - 1, (char) (digits.charAt(kept - 1) + 1));
        } else if (up) {
            digits.append('1');
            point++;
        }
    }

    private String write(int whole, int decimals, boolean keepsPoint) {
        StringBuilder text = new StringBuilder(whole <= 0 ? "0" : "");
        for (int at = Math.min(whole, 0); at < whole + decimals; at++) {
            if (at == whole) text.append('.');
            text.append(at >= 0 && at < digits.length() ? digits.charAt(at) : '0');
        }
        return (decimals == 0 && keepsPoint ? text.append('.') : text).toString();
    }

    /** What %a shows after its 0x, without trailing zeros. A subnormal number that is rounded is normalised first. */
    static String hexadecimal(double value, int precision) {
        boolean isRounded = precision >= 0 && precision < 13 && value != 0;
        int scale = isRounded && value < Double.MIN_NORMAL ? 64 : 0;
        long bits = Double.doubleToRawLongBits(scale == 0 ? value : value * 0x1p64);
        if (isRounded) {
            int dropped = 52 - 4 * Math.max(precision, 1);
            bits = bits + (1L << dropped - 1) - 1 + (bits >>> dropped & 1) >>> dropped << dropped;
        }
        String fraction = Text.ofBits(bits & (1L << 52) - 1 | 1L << 52, 4);
        int end = fraction.length(), exponent = (int) (bits >> 52);
        while (end > 2 && fraction.charAt(end - 1) == '0') end--;
        return (exponent == 0 ? "0." : "1.") + fraction.substring(1, end) + "p"
                + (bits == 0 ? 0 : Math.max(exponent, 1) - 1023 - scale);
    }
}
