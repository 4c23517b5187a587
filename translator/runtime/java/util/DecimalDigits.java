package java.util;

/** A number's decimal digits, for Formatter. It rounds the digits that toString shows, half up, as the JDK does. */
final class DecimalDigits {
    /** With no leading zero. The number is 0.digits times ten to the power of `point`. */
    private final StringBuilder digits = new StringBuilder();
    private int point;

    DecimalDigits(String number) {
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
        if (digits.length() == 0) point = 1;
    }

    String layOut(char conversion, int precision, boolean keepsPoint) {
        int significant = conversion == 'f' ? point + precision
                : conversion == 'e'         ? precision + 1
                                            : Math.max(precision, 1);
        round(significant);
        if (conversion == 'f') return write(point, precision, keepsPoint);
        if (conversion == 'g' && point > -4 && point <= significant) return write(point, significant - point, false);
        int exponent = Math.abs(point - 1);
        return write(1, significant - 1, keepsPoint) + (point < 1 ? "e-" : "e+") + (exponent < 10 ? "0" : "")
                + exponent;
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

    /** What %a shows after its 0x. */
    static String hexadecimal(double value, int precision) {
        int wanted = Math.max(precision, 1);
        long bits = Double.doubleToRawLongBits(value);
        if (precision >= 0 && wanted < 13) {
            int dropped = 52 - 4 * wanted;
            bits = bits + (1L << dropped - 1) - 1 + (bits >>> dropped & 1) >>> dropped << dropped;
        }
        StringBuilder fraction = new StringBuilder(Long.toHexString(bits & (1L << 52) - 1 | 1L << 52).substring(1));
        while (fraction.length() > wanted && fraction.charAt(fraction.length() - 1) == '0')
            fraction.setLength(fraction.length() - 1);
        while (fraction.length() < wanted) fraction.append('0');
        int exponent = (int) (bits >> 52);
        return (exponent == 0 ? "0." : "1.") + fraction + "p" + (bits == 0 ? 0 : Math.max(exponent, 1) - 1023);
    }
}
