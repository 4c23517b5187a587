package java.util;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.svm.Decimal;
import java.svm.Jdk;
import java.svm.Text;

/** A number's decimal digits, for Formatter. It rounds the digits that toString shows, half up, as the JDK does. */
final class FormatDigits {
    /** With no leading zero. The number is 0.digits times ten to the power of `point`. */
    private final char[] digits;
    private int count, point;

    private final boolean isNegative;

    /** The JDK lays out a BigDecimal by other code than a double, and in two corners differently. */
    private final boolean isBigDecimal;

    /** Formatter kept the older digits for two releases longer than toString did. */
    FormatDigits(double finite) {
        Decimal decimal = Jdk.feature() < 21 ? Decimal.olderOf(finite) : Decimal.of(finite);
        digits = decimal.digits;
        count = decimal.count;
        point = decimal.point;
        isNegative = Double.doubleToRawLongBits(finite) < 0;
        isBigDecimal = false;
    }

    FormatDigits(BigDecimal number) {
        BigInteger unscaled = number.unscaledValue().abs();
        digits = (unscaled.bitLength() < Long.SIZE ? Text.of(unscaled.longValue()) : unscaled.toString()).toCharArray();
        count = number.signum() == 0 ? 0 : digits.length;
        // A zero has a scale too, which shows in its exponent.
        point = digits.length - number.scale();
        isNegative = number.signum() < 0;
        isBigDecimal = true;
    }

    String fixed(int decimals, boolean keepsPoint) {
        round(point + decimals);
        return write(count == 0 ? 1 : point, decimals, keepsPoint);
    }

    /** The general form has no exponent if the number is of a moderate size. */
    String scientific(int significant, boolean isGeneral, boolean keepsPoint) {
        int shown = Math.min(significant, count);
        round(significant);
        boolean isModerate = count == 0 ? point == 1 : point > -4 && point <= significant;
        if (isGeneral && isModerate) return write(point, significant - point, false);
        int exponent = Math.abs(point - 1);
        // A BigDecimal that comes to a whole number of ten digits has the exponent +9, and not +09.
        boolean isPadded = exponent < 10 && !(isBigDecimal && point == 10 && shown == 10);
        return write(1, significant - 1, keepsPoint) + (point - 1 < 0 ? "e-" : "e+") + (isPadded ? "0" : "") + exponent;
    }

    private void round(int kept) {
        if (kept >= count) return;
        boolean up = kept >= 0 && digits[kept] >= '5';
        while (up && kept > 0 && digits[kept - 1] == '9') kept--;
        count = kept < 0 ? 0 : kept;
        if (up && kept > 0) {
            digits[kept - 1]++;
        } else if (up) {
            digits[count++] = '1';
            point++;
        }
    }

    /** `whole` of the digits come before the point. If it is negative, that many zeros come after the point. */
    private String write(int whole, int decimals, boolean keepsPoint) {
        int first = whole > 0 ? 0 : whole - 1, length = isNegative ? 1 : 0;
        char[] text = new char[length + whole - first + (decimals > 0 || keepsPoint ? 1 : 0) + decimals];
        text[0] = '-';
        for (int at = first; length < text.length; ) {
            text[length++] = at >= 0 && at < count ? digits[at] : '0';
            if (++at == whole && length < text.length) text[length++] = '.';
        }
        return new String(text, true);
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
