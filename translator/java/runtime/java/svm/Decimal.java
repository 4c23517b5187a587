package java.svm;

/**
 * The decimal digits that Java shows for a double or a float. From JDK 19 they are the fewest that identify it, which
 * we find by Giulietti's Schubfach method. {@link OlderDigits} has the ways of the earlier JDKs, which DecimalFormat
 * keeps. Nothing here uses floating-point arithmetic, which a base machine has to emulate.
 *
 * <p>A binary number is a mantissa times two to a power. Its interval is the real numbers that round to it.
 */
public final class Decimal {
    private static final int ROOM = 24, LONGEST_TEXT = 32, BILLION = 1_000_000_000;

    /** The logarithms to base ten of 2 and of 4/3, with 22 bits after the point. */
    static final int LOG_2 = 1262611, LOG_4_THIRDS = 524031, LOG_BITS = 22;

    /** The size of the number is 0.digits times ten to the power of `point`. Zero has no digits, and a point of 1. */
    public final char[] digits = new char[ROOM];
    public int count, point;

    /** How the digits stand to the binary number. As in the JDK, both are false for most whole numbers. */
    public boolean isExact, isRoundedUp;

    private Decimal() {}

    /** The number must be finite. Its sign is ignored. */
    public static Decimal of(double value) { return of(Vm.doubleToBits(value), 52, 0x7FF, Jdk.feature() < 19); }

    public static Decimal olderOf(double value) { return of(Vm.doubleToBits(value), 52, 0x7FF, true); }

    public static String toString(double value) {
        long bits = Vm.doubleToBits(value);
        return ((int) (bits >> 52) & 0x7FF) == 0x7FF ? nameOf(bits < 0, bits << 12 != 0) : of(value).toString(bits < 0);
    }

    public static String toString(float value) {
        int bits = Vm.floatToBits(value);
        if ((bits >> 23 & 0xFF) == 0xFF) return nameOf(bits < 0, bits << 9 != 0);
        return of(bits, 23, 0xFF, Jdk.feature() < 19).toString(bits < 0);
    }

    private static String nameOf(boolean isNegative, boolean isNaN) {
        return isNaN ? "NaN" : isNegative ? "-Infinity" : "Infinity";
    }

    private static Decimal of(long bits, int fractionBits, int exponentMask, boolean isOlder) {
        Decimal decimal = new Decimal();
        int biased = (int) (bits >> fractionBits) & exponentMask;
        long fraction = bits & (1L << fractionBits) - 1;
        long mantissa = biased == 0 ? fraction : fraction | 1L << fractionBits;
        int power = (biased == 0 ? 1 : biased) - (exponentMask >> 1) - fractionBits;
        if (mantissa == 0) {
            decimal.point = 1;
        } else if (power <= 0 && power >= -fractionBits && mantissa >> -power << -power == mantissa) {
            decimal.set(mantissa >> -power, 0);
        } else if (Jdk.feature() < 19 || isOlder) {
            OlderDigits.find(decimal, mantissa, power, fractionBits + 1);
        } else {
            // The gap below a power of two is half that above. An even mantissa owns the ends of its interval.
            boolean isLopsided = fraction == 0 && biased > 1;
            int open = (int) mantissa & 1, place = power * LOG_2 - (isLopsided ? LOG_4_THIRDS : 0) >> LOG_BITS;
            decimal.shorten(mantissa, power, place, isLopsided ? 1 : 2, 2, open, open, Integer.MIN_VALUE);
        }
        return decimal;
    }

    /**
     * Takes the shortest number in the interval, or the nearer of two, but always looks at a second digit.
     *
     * @param place the highest power of ten that is no wider than the interval
     * @param below how far the interval reaches down, in quarters of the mantissa's unit; likewise `above`
     * @param openBelow 1 if the interval lacks its lower end, or else 0; likewise `openAbove`
     * @param firstPlace where the digits are taken to start, if that is above the first that is not zero
     */
    void shorten(long mantissa, int power, int place, int below, int above, int openBelow, int openAbove,
            int firstPlace) {
        // From here on, numbers are in quarters of the place.
        PowerOfTen scale = new PowerOfTen(-place);
        int shift = power + scale.exponent;
        long value = scale.times(4 * mantissa << shift);
        if (value < 4 * 10 && firstPlace <= place) {
            shorten(mantissa, power, place - 1, below, above, openBelow, openAbove, firstPlace);
            return;
        }
        long least = scale.times(4 * mantissa - below << shift) + openBelow;
        long most = scale.times(4 * mantissa + above << shift) - openAbove;
        long chosen = most - most % (4 * 10);
        if (chosen < least || value < 4 * 100 && firstPlace <= place + 1) {
            long nearest = value + 1 + (value >> 2 & 1) & -4;
            chosen = nearest < least ? nearest + 4 : nearest;
        }
        isExact = chosen == value;
        isRoundedUp = chosen > value;
        set(chosen >> 2, place);
    }

    /** To a positive number times a power of ten. */
    void set(long number, int place) {
        char[] chars = digits;
        int start = ROOM, end = ROOM;
        while (number != 0) {
            // To divide longs is slow where it is emulated.
            long higher = number < BILLION ? 0 : number / BILLION;
            int group = (int) number - (int) higher * BILLION, stop = start - 9;
            number = higher;
            if (group == 0 && start == end) end = start = stop;
            for (; number == 0 ? group != 0 : start > stop; group /= 10) chars[--start] = (char) ('0' + group % 10);
        }
        while (chars[end - 1] == '0') end--;
        count = end - start;
        point = ROOM - start + place;
        Vm.copyChars(chars, start, chars, 0, count);
    }

    /** Whether toString shows no exponent. */
    public boolean isPlain() { return point > -3 && point < 8; }

    public String toString(boolean isNegative) {
        char[] text = new char[LONGEST_TEXT];
        int length = 0, whole = isPlain() ? point : 1;
        if (isNegative) text[length++] = '-';
        int at = whole > 0 ? 0 : whole - 1;
        for (; at < whole; at++) text[length++] = at >= 0 && at < count ? digits[at] : '0';
        text[length++] = '.';
        for (; at < 0; at++) text[length++] = '0';
        if (at < count) {
            Vm.copyChars(digits, at, text, length, count - at);
            length += count - at;
        } else {
            text[length++] = '0';
        }
        if (whole != point) {
            text[length++] = 'E';
            Text.put(point - 1, text, length += Text.width(point - 1));
        }
        return Text.slice(text, 0, length);
    }
}
