package java.util;

import static java.util.FormatSpecifier.ALTERNATE;
import static java.util.FormatSpecifier.GROUPS;
import static java.util.FormatSpecifier.PARENTHESES;
import static java.util.FormatSpecifier.PLUS;
import static java.util.FormatSpecifier.SPACE;
import static java.util.FormatSpecifier.UPPER;
import static java.util.FormatSpecifier.ZEROS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.svm.Punctuation;
import java.svm.Text;

/** Lays out a number for Formatter: its sign, its digits in the locale's punctuation, and the zeros that pad it. */
final class FormattedNumber {
    private FormattedNumber() {}

    static StringBuilder integer(Number number, FormatSpecifier form, char[] punctuation) {
        if (form.conversion == 'd') return finish(number.toString(), "", form, form.width, punctuation);
        boolean isHexadecimal = form.conversion == 'x';
        String digits;
        if (number instanceof BigInteger big) {
            digits = big.toString(isHexadecimal ? 16 : 8);
        } else {
            form.forbid("( +");
            long mask = number instanceof Long  ? -1
                    : number instanceof Integer ? 0xFFFFFFFFL
                    : number instanceof Short   ? 0xFFFF
                                                : 0xFF;
            digits = Text.ofBits(number.longValue() & mask, isHexadecimal ? 4 : 3);
        }
        String prefix = !form.has(ALTERNATE) ? "" : isHexadecimal ? "0x" : "0";
        return finish(digits, prefix, form, form.width, Punctuation.ENGLISH.value);
    }

    static StringBuilder fraction(Number number, FormatSpecifier form, char[] punctuation) {
        // A float is widened first, and so shows the digits of that double.
        boolean isBig = number instanceof BigDecimal;
        String text = isBig ? number.toString() : Double.toString(number.doubleValue());
        if (text.endsWith("N")) return new StringBuilder(form.has(UPPER) ? "NAN" : text);
        if (text.endsWith("y")) return finish(text, "", form, 0, null);
        String sign = text.charAt(0) == '-' ? "-" : "";
        if (form.conversion != 'a') {
            int precision = form.precision < 0 ? 6 : form.precision;
            String digits = new FormatDigits(text, isBig).layOut(form.conversion, precision, form.has(ALTERNATE));
            return finish(sign.concat(digits), "", form, form.width, punctuation);
        }
        // The zeros that make up the precision do not count towards the width that zeros pad to.
        String digits = FormatDigits.hexadecimal(Math.abs(number.doubleValue()), form.precision);
        int exponent = digits.indexOf('p'), missing = Math.max(0, form.precision + 2 - exponent);
        digits = sign + digits.substring(0, exponent) + "0".repeat(missing) + digits.substring(exponent);
        return finish(digits, "0x", form, form.width + missing, Punctuation.ENGLISH.value);
    }

    /** `number` is in ASCII, with a minus sign if it is negative. With no digits it needs no punctuation. */
    private static StringBuilder finish(
            String number, String prefix, FormatSpecifier form, int width, char[] punctuation) {
        boolean isNegative = number.charAt(0) == '-', isBracketed = isNegative && form.has(PARENTHESES);
        String sign = isBracketed ? "(" : isNegative ? "-" : form.has(PLUS) ? "+" : form.has(SPACE) ? " " : "";
        StringBuilder text = new StringBuilder(sign);
        char[] chars = prefix.concat(isNegative ? number.substring(1) : number).value;
        int firstDigit = text.length() + prefix.length();
        int whole = 0;
        while (whole < chars.length && chars[whole] >= '0' && chars[whole] <= '9') whole++;
        int groupSize = form.has(GROUPS) && whole > 0 ? punctuation[Punctuation.GROUP_SIZE] - '0' : 0;
        for (char c : chars) {
            if (c == '.') c = punctuation[Punctuation.POINT];
            else if (c >= '0' && c <= '9') c += punctuation[Punctuation.ZERO] - '0';
            else if (c >= 'a' && form.has(UPPER)) c -= 'a' - 'A';
            text.append(c);
            if (--whole > 0 && groupSize > 0 && whole % groupSize == 0) text.append(punctuation[Punctuation.SEPARATOR]);
        }
        if (isBracketed) text.append(')');
        if (!form.has(ZEROS) || text.length() >= width) return text;
        return text.insert(firstDigit, String.valueOf(punctuation[Punctuation.ZERO]).repeat(width - text.length()));
    }
}
