package java.svm;

/**
 * Trigonometry, in the manner of Exponential. Small angles are reduced by Cody and Waite's method, and large ones by
 * Payne and Hanek's. The parts of pi and the table of 2 / pi are fdlibm's, whose notice is in {@link Strict}.
 */
public final class Circular {
    static final double HALF_PI = 0x1.921fb54442d18p0, HALF_PI_LOW = 0x1.1a62633145c07p-54;

    /** Half of pi again, in parts whose products with a small count are exact. */
    private static final double PART1 = 0x1.921fb544p0, PART2 = 0x1.0b4611a6p-34, PART3 = 0x1.3198a2e037073p-69;

    /** The fraction 2 / pi, 24 bits to an element. */
    private static final int[] TWO_OVER_PI = {
        0xA2F983, 0x6E4E44, 0x1529FC, 0x2757D1, 0xF534DD, 0xC0DB62, 0x95993C, 0x439041, 0xFE5163, 0xABDEBB,
        0xC561B7, 0x246E3A, 0x424DD2, 0xE00649, 0x2EEA09, 0xD1921C, 0xFE1DEB, 0x1CB129, 0xA73EE8, 0x8235F5,
        0x2EBB44, 0x84E99C, 0x7026B4, 0x5F7E41, 0x3991D6, 0x398353, 0x39F49C, 0x845F8B, 0xBDF928, 0x3B1FF8,
        0x97FFDE, 0x05980F, 0xEF2F11, 0x8B5A0A, 0x6D1F6D, 0x367ECF, 0x27CB09, 0xB74F46, 0x3F669E, 0x5FEA2D,
        0x7527BA, 0xC7EBE5, 0xF17B3D, 0x0739F7, 0x8A5292, 0xEA6BFB, 0x5FB11F, 0x8D5D08, 0x560330, 0x46FC7B,
    };

    private static final double TINY = 0x1p-27;

    /** How many right angles the last call of `reduced` took out. */
    @Scratch
    static int quadrant;

    private Circular() {}

    /** What is left of a finite angle that is not negative, wide, within an eighth of a turn of zero. */
    static double reduced(double x) {
        if (x < 0x1p19) {
            quadrant = (int) (x / HALF_PI + 0.5);
            return Wide.sum(Wide.sum(x - quadrant * PART1, -quadrant * PART2), Wide.low, -quadrant * PART3, 0);
        }
        // Each partial product is exact, and only its value modulo 4 matters.
        int exponent = Math.getExponent(x) - 52;
        long mantissa = Vm.doubleToBits(x) & (1L << 52) - 1 | 1L << 52;
        double turns = 0, turnsLow = 0;
        for (int i = Math.max(0, (exponent - 2) / 24), last = i + 8; i < last; i++) {
            for (int shift = 27; shift >= 0; shift -= 27) {
                double part = Math.scalb((double) ((mantissa >> shift & (1 << 27) - 1) * TWO_OVER_PI[i]),
                        exponent + shift - 24 * (i + 1));
                turns = Wide.sum(turns, turnsLow, part - 4 * Math.floor(part / 4), 0);
                turnsLow = Wide.low;
            }
        }
        quadrant = (int) (turns + 0.5);
        return Wide.product(Wide.sum(turns - quadrant, turnsLow), Wide.low, HALF_PI, HALF_PI_LOW);
    }

    /** The sine of r plus that many right angles, wide. */
    private static double sine(double r, double rLow, int quarters) {
        int first = (quarters & 1) == 0 ? 3 : 2;
        double square = Wide.product(r, rLow, r, rLow), squareLow = Wide.low;
        double tail = 0;
        for (int n = first + 18; n > first + 2; n -= 2) tail = -(tail + 1) * square / (n * (n - 1));
        double sum = Wide.sum(1, tail);
        for (int n = first + 2; n >= first; n -= 2) {
            sum = Wide.product(sum, Wide.low, square, squareLow);
            sum = Wide.sum(Wide.quotient(sum, Wide.low, -n * (n - 1), 0), Wide.low, 1, 0);
        }
        if (first == 3) sum = Wide.product(sum, Wide.low, r, rLow);
        return (quarters & 2) == 0 ? sum : Wide.sum(-sum, -Wide.low);
    }

    static boolean isFinite(double x) { return Math.abs(x) <= Double.MAX_VALUE; }

    public static double sin(double x) {
        if (Math.abs(x) < TINY) return x;
        return isFinite(x) ? sine(reduced(Math.abs(x)), Wide.low, x < 0 ? quadrant + 2 : quadrant) : Double.NaN;
    }

    public static double cos(double x) {
        return isFinite(x) ? sine(reduced(Math.abs(x)), Wide.low, quadrant + 1) : Double.NaN;
    }

    public static double tan(double x) {
        if (Math.abs(x) < TINY) return x;
        if (!isFinite(x)) return Double.NaN;
        double r = reduced(Math.abs(x)), rLow = Wide.low;
        return Wide.quotient(
                sine(r, rLow, x < 0 ? quadrant + 2 : quadrant), Wide.low, sine(r, rLow, quadrant + 1), Wide.low);
    }
}
