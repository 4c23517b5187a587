package java.svm;

/**
 * Reads a double or a float, in decimal or as 0x1.8p3, and gives the bits of the nearest. As in Eisel and Lemire's
 * method, one product of the leading digits and a power of ten nearly always decides; {@link Halfway} has the rest.
 */
public final class RealParser {
    /** An exponent this large gives infinity or zero, whatever digits a heap can hold. */
    private static final int HUGE_EXPONENT = 1 << 30;

    /** Beyond these powers of ten, any mantissa gives zero or infinity. */
    private static final int LEAST_POWER = -351, MOST_POWER = 350;

    /** A mantissa below this has room for another digit. */
    private static final long ROOMY = 1L << 58;

    /** JDK 25 quotes only the ends of a longer text. */
    private static final int LONGEST_QUOTE = 1000, QUOTED_START = 497, QUOTED_END = 498;

    /** A doubt that nothing is within. */
    private static final int EXACT = -1;

    private final String text;
    private final int fractionBits, exponentMask;

    /** Where the digits and their point are in the text. */
    private int start, end;

    /** The leading digits, and the power of ten that they are multiplied by, or of two if they are hexadecimal. */
    private long mantissa;
    private int power;

    /** Whether any other digit is not zero. */
    private boolean hasMore;

    private RealParser(String text, int fractionBits, int exponentMask) {
        this.text = text;
        this.fractionBits = fractionBits;
        this.exponentMask = exponentMask;
    }

    public static double parseDouble(String text) { return Vm.bitsToDouble(new RealParser(text, 52, 0x7FF).parse()); }
    public static float parseFloat(String text) { return Vm.bitsToFloat((int) new RealParser(text, 23, 0xFF).parse()); }

    private long parse() {
        char[] chars = text.value;
        int at = 0, stop = chars.length;
        while (stop > 0 && chars[stop - 1] <= ' ') stop--;
        if (stop == 0) throw new NumberFormatException("empty String");
        while (chars[at] <= ' ') at++;
        long sign = chars[at] == '-' ? exponentMask + 1L << fractionBits : 0;
        if (sign != 0 || chars[at] == '+') at++;
        if (at < stop && chars[at] > '9') {
            String name = Text.slice(chars, at, stop - at);
            if (name.equals("NaN")) return infinity() | 1L << fractionBits - 1;
            if (name.equals("Infinity")) return sign | infinity();
        }
        boolean isHexadecimal = at + 1 < stop && chars[at] == '0' && (chars[at + 1] | 0x20) == 'x';
        start = isHexadecimal ? at + 2 : at;
        readDigits(chars, stop, isHexadecimal);
        if (end < stop && ((chars[stop - 1] | 0x20) == 'd' || (chars[stop - 1] | 0x20) == 'f')) stop--;
        if (end < stop || isHexadecimal) readExponent(chars, stop, isHexadecimal ? 'p' : 'e');
        return mantissa == 0 ? sign : sign | (isHexadecimal ? fromBinary() : fromDecimal());
    }

    private void readDigits(char[] chars, int stop, boolean isHexadecimal) {
        int at = start, point = -1, dropped = 0, radix = isHexadecimal ? 16 : 10;
        long leading = 0;
        for (; at < stop; at++) {
            int digit = chars[at] - '0';
            if (digit < 0) {
                if (digit != '.' - '0' || point >= 0 && isHexadecimal && Jdk.feature() < 25) break;
                if (point >= 0) throw new NumberFormatException("multiple points");
                point = at;
                continue;
            }
            if (digit > 9) {
                digit = (chars[at] | 0x20) - 'a' + 10;
                if (digit < 10 || digit >= radix) break;
            }
            if (leading < ROOMY) {
                leading = leading * radix + digit;
            } else {
                dropped++;
                hasMore |= digit != 0;
            }
        }
        if (at - start == (point < 0 ? 0 : 1)) throw malformed();
        end = at;
        mantissa = leading;
        power = (point < 0 ? dropped : dropped - (at - point - 1)) * (isHexadecimal ? 4 : 1);
    }

    private void readExponent(char[] chars, int stop, char marker) {
        int at = end + 1, size = 0;
        if (at >= stop || (chars[end] | 0x20) != marker) throw malformed();
        boolean isNegative = chars[at] == '-';
        if ((isNegative || chars[at] == '+') && ++at == stop) throw malformed();
        for (; at < stop; at++) {
            int digit = chars[at] - '0';
            if (digit < 0 || digit > 9) throw malformed();
            size = size < HUGE_EXPONENT / 10 ? size * 10 + digit : HUGE_EXPONENT;
        }
        power += isNegative ? -size : size;
    }

    private long fromBinary() {
        int shift = Long.numberOfLeadingZeros(mantissa) - 1;
        return round(mantissa << shift | (hasMore ? 1 : 0), power - shift, 63, EXACT);
    }

    private long fromDecimal() {
        if (power < LEAST_POWER) return 0;
        if (power > MOST_POWER) return infinity();
        PowerOfTen scale = new PowerOfTen(power);
        int shift = Long.numberOfLeadingZeros(mantissa) - 1;
        long product = scale.times(mantissa << shift);
        int bits = product >= 1L << 62 ? 63 : product >= 1L << 61 ? 62 : 61;
        return round(product, scale.exponent - shift, bits, hasMore ? 2 + (1 << shift) : 1);
    }

    /** The nearest to `value`, which has that many bits and is within `doubt` of the truth, times 2^exponent. */
    private long round(long value, int exponent, int bits, int doubt) {
        int leastExponent = 1 - (exponentMask >> 1) - fractionBits;
        int dropped = bits - 1 - fractionBits;
        if (exponent + dropped < leastExponent) dropped = leastExponent - exponent;
        if (dropped > 64) return 0;
        int lastPlace = exponent + dropped;
        if (lastPlace - leastExponent >= exponentMask - 1) return infinity();
        long kept = value >> dropped - 1 >> 1, excess = value - (2 * kept + 1 << dropped - 1);
        if (excess >= -doubt && excess <= doubt) {
            excess = Halfway.compare(text.value, start, end, 2 * kept + 1, lastPlace - 1);
        }
        // A mantissa's top bit adds one to the exponent, and so does a carry out of it.
        return ((long) (lastPlace - leastExponent) << fractionBits) + kept + (excess + (kept & 1) > 0 ? 1 : 0);
    }

    private long infinity() { return (long) exponentMask << fractionBits; }

    private NumberFormatException malformed() {
        String quote = Jdk.feature() < 25 ? text.trim() : text;
        if (Jdk.feature() >= 25 && quote.length() > LONGEST_QUOTE) {
            int last = quote.length() - QUOTED_END;
            quote = Text.slice(text.value, 0, QUOTED_START) + " ... " + Text.slice(text.value, last, QUOTED_END);
        }
        return new NumberFormatException("For input string: \"" + quote + "\"");
    }
}
