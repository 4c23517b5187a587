package java.util;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.svm.Facts;
import java.svm.Punctuation;
import java.svm.Text;

/** The conversions of numbers. Each writes its number as in English, and then changes the punctuation. */
abstract class FormatNumber extends FormatSpecifier.Conversion {
    /** Null if the number needs only its digits and a minus sign. */
    FormatLayout layout;

    /** The argument is not null. */
    abstract String text(Object argument, char[] punctuation);

    @Override
    final void print(Object argument, Formatter formatter, char[] punctuation) throws IOException {
        String text = argument == null ? truncated(has(UPPER) ? "NULL" : "null") : text(argument, punctuation);
        // The JDK appends a StringBuilder, which only the program's own Appendable can tell from a String.
        pad(Facts.extendsAppendable() && argument != null ? new StringBuilder(text) : text, formatter);
    }

    /** For a number in decimal. */
    final String localized(String number, char[] punctuation) {
        if (layout != null) number = layout.of(number, "", flags, width, punctuation[Punctuation.GROUP_SIZE] - '0');
        return Punctuation.apply(punctuation, number);
    }

    /** %d. */
    static final class Decimal extends FormatNumber {
        @Override
        String text(Object argument, char[] punctuation) { return localized(digits(argument), punctuation); }

        private String digits(Object argument) {
            if (argument instanceof Integer number) return number.toString();
            if (argument instanceof Short number) return number.toString();
            if (argument instanceof Byte number) return number.toString();
            if (argument instanceof Long number) return number.toString();
            if (argument instanceof BigInteger number) return number.toString();
            throw mismatch(argument);
        }
    }

    /** %o and %x. */
    static class Bits extends FormatNumber {
        @Override
        String text(Object argument, char[] punctuation) {
            String digits = digits(argument, letter == 'x' ? 4 : 3);
            if (layout == null) return digits;
            return layout.of(digits, !has(ALTERNATE) ? "" : letter == 'x' ? "0x" : "0", flags, width, 0);
        }

        String digits(Object argument, int shift) {
            if (argument instanceof Integer number) return Text.ofBits(number, shift);
            if (argument instanceof Short number) return Text.ofBits(number & 0xFFFF, shift);
            if (argument instanceof Byte number) return Text.ofBits(number & 0xFF, shift);
            if (argument instanceof Long number) return Text.ofBits(number, shift);
            if (argument instanceof BigInteger number) return number.toString(1 << shift);
            throw mismatch(argument);
        }
    }

    /** The same with flags for a sign, which suit only a BigInteger. */
    static final class SignedBits extends Bits {
        private final String signFlags;

        SignedBits(String signFlags) { this.signFlags = signFlags; }

        @Override
        String digits(Object argument, int shift) {
            String digits = super.digits(argument, shift);
            if (argument instanceof BigInteger) return digits;
            throw new FormatFlagsConversionMismatchException(signFlags, letter);
        }
    }

    abstract static class Fraction extends FormatNumber {
        private static final int USUAL_PRECISION = 6;

        abstract String finite(double value, char[] punctuation);
        abstract String exact(BigDecimal value, char[] punctuation);

        @Override
        final String text(Object argument, char[] punctuation) {
            if (argument instanceof Double number) return text(number.doubleValue(), punctuation);
            // A float is widened first, and so shows the digits of that double.
            if (argument instanceof Float number) return text(number.doubleValue(), punctuation);
            if (argument instanceof BigDecimal number) return exact(number, punctuation);
            throw mismatch(argument);
        }

        /** The test is of the bits, because a base machine has to emulate any comparison of doubles. */
        private String text(double value, char[] punctuation) {
            long bits = Double.doubleToRawLongBits(value);
            if (((int) (bits >> 52) & 0x7FF) != 0x7FF) return finite(value, punctuation);
            if (bits << 12 != 0) return has(UPPER) ? "NAN" : "NaN";
            String name = bits < 0 ? "-Infinity" : "Infinity";
            return layout == null ? name : layout.of(name, "", flags, 0, 0);
        }

        final int places() { return precision == ABSENT ? USUAL_PRECISION : precision; }
    }

    /** %f. */
    static class Fixed extends Fraction {
        String layOut(FormatDigits digits) { return digits.fixed(places(), has(ALTERNATE)); }

        @Override
        final String finite(double value, char[] punctuation) {
            return localized(layOut(new FormatDigits(value)), punctuation);
        }

        @Override
        final String exact(BigDecimal value, char[] punctuation) {
            return localized(layOut(new FormatDigits(value)), punctuation);
        }
    }

    /** %e and %g. */
    static final class Scientific extends Fixed {
        @Override
        String layOut(FormatDigits digits) {
            boolean isGeneral = letter == 'g';
            return digits.scientific(isGeneral ? Math.max(places(), 1) : places() + 1, isGeneral, has(ALTERNATE));
        }
    }

    /** %a, which always has a layout. */
    static final class Hexadecimal extends Fraction {
        @Override
        String finite(double value, char[] punctuation) {
            String sign = Double.doubleToRawLongBits(value) < 0 ? "-" : "";
            String digits = FormatDigits.hexadecimal(Math.abs(value), precision);
            // The zeros that make up the precision do not count towards the width that zeros pad to.
            int exponent = digits.indexOf('p'), missing = Math.max(0, precision + 2 - exponent);
            digits = sign + digits.substring(0, exponent) + "0".repeat(missing) + digits.substring(exponent);
            return layout.of(digits, "0x", flags, width + missing, 0);
        }

        @Override
        String exact(BigDecimal value, char[] punctuation) { throw mismatch(value); }
    }
}
