package svm;

/**
 * Exponentials and logarithms, from their series. The leading terms are summed in wide arithmetic, so that a result is
 * nearly always the correctly rounded one, as HotSpot's own nearly always is.
 */
public final class Exponential {
    /** The first part has few enough bits that its product with any exponent is exact. */
    private static final double LN2 = 0x1.62e42feep-1, LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG10_E = 0x1.bcb7b1526e50ep-2, LOG10_E_LOW = 0x1.95355baaafad3p-57;
    private static final double TINY = 0x1p-54;

    /** What the last call of `reduced` took out, as a power of two. */
    private static int scale;

    private Exponential() {}

    /** e^x / 2^scale - 1, wide. */
    private static double reduced(double x, double xLow) {
        scale = (int) (x / LN2 + (x < 0 ? -0.5 : 0.5));
        double r = Wide.sum(x - scale * LN2, xLow - scale * LN2_LOW), rLow = Wide.low;
        double tail = 0;
        for (int n = 16; n >= 4; n--) tail = (tail + 1) * r / n;
        // r + r² (3 + r (1 + tail)) / 6
        double term = Wide.sum(3, 0, r, rLow + r * tail);
        term = Wide.product(term, Wide.low, r, rLow);
        term = Wide.product(term, Wide.low, r, rLow);
        term = Wide.quotient(term, Wide.low, 6, 0);
        return Wide.sum(term, Wide.low, r, rLow);
    }

    private static double exp(double x, double xLow) {
        if (!(x < 710)) return x * Double.MAX_VALUE;
        if (x < -746) return 0;
        double fraction = reduced(x, xLow);
        return Math.scalb(Wide.sum(fraction, Wide.low, 1, 0), scale);
    }

    public static double exp(double x) { return exp(x, 0); }

    /** Wide where the result is moderate. */
    public static double expm1(double x) {
        Wide.low = 0;
        if (Math.abs(x) < TINY) return x;
        if (!(Math.abs(x) < 50)) return exp(x) - 1;
        double fraction = reduced(x, 0), fractionLow = Wide.low, power = Math.scalb(1.0, scale);
        double whole = Wide.sum(power, -1);
        return Wide.sum(whole, Wide.low, fraction * power, fractionLow * power);
    }

    /** Of a positive, finite, wide number, by the series of 2 atanh((m - 1) / (m + 1)). */
    private static double wideLog(double x, double xLow) {
        int exponent = Math.getExponent(x * (x < 1 ? 0x1p60 * 1.4142 : 0.7071)) + (x < 1 ? -60 : 1);
        double m = Math.scalb(x, -exponent), mLow = xLow == 0 ? 0 : Math.scalb(xLow, -exponent);
        double below = Wide.sum(m - 1, mLow), belowLow = Wide.low;
        double above = Wide.sum(m, mLow, 1, 0);
        double s = Wide.quotient(below, belowLow, above, Wide.low), sLow = Wide.low;
        double square = Wide.product(s, sLow, s, sLow), squareLow = Wide.low;
        double tail = 0;
        for (int n = 27; n >= 5; n -= 2) tail = (tail + 3.0 / n) * square;
        double term = Wide.sum(1, tail);
        term = Wide.product(term, Wide.low, square, squareLow);
        term = Wide.quotient(term, Wide.low, 3, 0);
        term = Wide.sum(term, Wide.low, 1, 0);
        term = Wide.product(term, Wide.low, 2 * s, 2 * sLow);
        return Wide.sum(term, Wide.low, exponent * LN2, exponent * LN2_LOW);
    }

    private static boolean isOrdinary(double x) { return x > 0 && x <= Double.MAX_VALUE; }

    private static double specialLog(double x) { return x == 0 ? Double.NEGATIVE_INFINITY : x < 0 ? Double.NaN : x; }

    public static double log(double x) { return isOrdinary(x) ? wideLog(x, 0) : specialLog(x); }

    public static double log10(double x) {
        return isOrdinary(x) ? Wide.product(wideLog(x, 0), Wide.low, LOG10_E, LOG10_E_LOW) : specialLog(x);
    }

    public static double log1p(double x) {
        if (Math.abs(x) < TINY) return x;
        return isOrdinary(1 + x) ? wideLog(Wide.sum(1, x), Wide.low) : specialLog(1 + x);
    }

    public static double pow(double x, double y) {
        if (y == 2) return x * x;
        if (y == 0) return 1;
        double base = Math.abs(x), size = Math.abs(y);
        if (x != x || y != y || base == 1 && size > Double.MAX_VALUE) return Double.NaN;
        boolean isWhole = size >= 0x1p53 || y == (long) y, isOdd = size < 0x1p53 && isWhole && ((long) y & 1) != 0;
        if (x < 0 && !isWhole && isOrdinary(base)) return Double.NaN;
        double result = base == 1 ? 1 : base > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
        if (isOrdinary(base) && size < 0x1p70) result = exp(Wide.product(wideLog(base, 0), Wide.low, y, 0), Wide.low);
        return isOdd && Vm.doubleToBits(x) < 0 ? -result : result;
    }

    /** With t = e^x - 1, (t + sign t / (t + 1)) / 2. */
    private static double halfSum(double x, int sign) {
        if (!(x < 40)) return exp(x - LN2, -LN2_LOW);
        double t = expm1(x), tLow = Wide.low;
        double ratio = Wide.quotient(t, tLow, Wide.sum(t, tLow, 1, 0), Wide.low);
        double sum = Wide.sum(t, tLow, sign * ratio, sign * Wide.low);
        return Wide.sum(sum, Wide.low, 1 - sign, 0) / 2;
    }

    public static double sinh(double x) { return Math.abs(x) < TINY ? x : Math.copySign(halfSum(Math.abs(x), 1), x); }
    public static double cosh(double x) { return halfSum(Math.abs(x), -1); }

    public static double tanh(double x) {
        if (!(Math.abs(x) >= TINY)) return x;
        double t = expm1(2 * Math.min(Math.abs(x), 22)), tLow = Wide.low;
        return Math.copySign(Wide.quotient(t, tLow, Wide.sum(t, tLow, 2, 0), Wide.low), x);
    }

    /**
     * StrictMath.log, whose every bit is specified, and on which seeded Gaussian numbers depend. With x = 2^k (1 + f)
     * and s = f / (2 + f), it takes a fixed polynomial in s, in a fixed order.
     */
    public static double strictLog(double x) {
        if (!isOrdinary(x)) return specialLog(x);
        int k = x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
        int top = (int) (Vm.doubleToBits(Math.scalb(x, -k)) >> 32) & 0xFFFFF;
        if (top >= 0x6A09C) k++;
        double f = Math.scalb(x, -k) - 1, high = k * LN2, low = k * LN2_LOW;
        if ((top + 2 & 0xFFFFF) < 3) return high - (f * f * (0.5 - 0.3333333333333333 * f) - low - f);
        double s = f / (2 + f), z = s * s, w = z * z;
        double odd = z
                * (0x1.5555555555593p-1
                        + w * (0x1.2492494229359p-2 + w * (0x1.7466496cb03dep-3 + w * 0x1.2f112df3e5244p-3)));
        double series = odd + w * (0x1.999999997fa04p-2 + w * (0x1.c71c51d8e78afp-3 + w * 0x1.39a09d078c69fp-3));
        if (top < 0x6147A || top > 0x6B851) return high - (s * (f - series) - low - f);
        return high - (0.5 * f * f - (s * (0.5 * f * f + series) + low) - f);
    }
}
