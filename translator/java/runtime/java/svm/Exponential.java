package java.svm;

/**
 * Exponentials and logarithms, from their series. The leading terms are summed in wide arithmetic, so that a result is
 * nearly always the correctly rounded one, as HotSpot's own nearly always is.
 */
public final class Exponential {
    /** Split as in fdlibm: the first part has few enough bits that its product with any exponent is exact. */
    static final double LN2 = 0x1.62e42feep-1, LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG10_E = 0x1.bcb7b1526e50ep-2, LOG10_E_LOW = 0x1.95355baaafad3p-57;

    /** What the last call of `reduced` took out, as a power of two. */
    @Scratch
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

    /** Wide, of a positive, finite number, by the series of 2 atanh((m - 1) / (m + 1)). */
    private static double wideLog(double x) {
        int exponent = Math.getExponent(x * (x < 1 ? 0x1p60 * 1.4142 : 0.7071)) + (x < 1 ? -60 : 1);
        double m = Math.scalb(x, -exponent);
        double s = Wide.quotient(m - 1, 0, Wide.sum(m, 1), Wide.low), sLow = Wide.low;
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

    static boolean isOrdinary(double x) { return x > 0 && x <= Double.MAX_VALUE; }

    static double specialLog(double x) { return x == 0 ? Double.NEGATIVE_INFINITY : x < 0 ? Double.NaN : x; }

    public static double log(double x) { return isOrdinary(x) ? wideLog(x) : specialLog(x); }

    public static double log10(double x) {
        return isOrdinary(x) ? Wide.product(wideLog(x), Wide.low, LOG10_E, LOG10_E_LOW) : specialLog(x);
    }

    public static double pow(double x, double y) {
        if (y == 2) return x * x;
        if (y == 0) return 1;
        double base = Math.abs(x), size = Math.abs(y);
        if (x != x || y != y || base == 1 && size > Double.MAX_VALUE) return Double.NaN;
        boolean isWhole = size >= 0x1p53 || y == (long) y, isOdd = size < 0x1p53 && isWhole && ((long) y & 1) != 0;
        if (x < 0 && !isWhole && isOrdinary(base)) return Double.NaN;
        double result = base == 1 ? 1 : base > 1 == y > 0 ? Double.POSITIVE_INFINITY : 0;
        if (isOrdinary(base) && size < 0x1p70) result = exp(Wide.product(wideLog(base), Wide.low, y, 0), Wide.low);
        return isOdd && Vm.doubleToBits(x) < 0 ? -result : result;
    }
}
