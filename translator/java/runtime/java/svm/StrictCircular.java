package java.svm;

/**
 * Sine, cosine and tangent, by fdlibm's algorithms and coefficients. Each kernel takes a wide angle within an eighth of
 * a turn of zero. See {@link Strict}.
 */
public final class StrictCircular {
    private static final double[] SINE = {
        -1.66666666666666324348e-1, 8.33333333332248946124e-3, -1.98412698298579493134e-4,
        2.75573137070700676789e-6, -2.50507602534068634195e-8, 1.58969099521155010221e-10,
    };
    private static final double[] COSINE = {
        4.16666666666666019037e-2, -1.38888888888741095749e-3, 2.48015872894767294178e-5,
        -2.75573143513906633035e-7, 2.08757232129817482790e-9, -1.13596475577881948265e-11,
    };
    private static final double[] TANGENT = {
        3.33333333333334091986e-1, 1.33333333333201242699e-1, 5.39682539762260521377e-2, 2.18694882948595424599e-2,
        8.86323982359930005737e-3, 3.59207910759131235356e-3, 1.45620945432529025516e-3, 5.88041240820264096874e-4,
        2.46463134818469906812e-4, 7.81794442939557092300e-5, 7.14072491382608190305e-5, -1.85586374855275456654e-5,
        2.59073051863633712884e-5,
    };

    /** Angles up to here are not reduced. */
    private static final int EIGHTH_TURN = 0x3FE921FB;

    private StrictCircular() {}

    private static double sine(double r, double low, boolean wasReduced) {
        double z = r * r, cube = z * r, tail = Strict.polynomial(z, SINE, 1, 1);
        return wasReduced ? r - (z * (0.5 * low - cube * tail) - low - cube * SINE[0]) : r + cube * (SINE[0] + z * tail);
    }

    private static double cosine(double r, double low) {
        int top = Strict.top(r);
        double z = r * r, tail = z * (z * Strict.polynomial(z, COSINE)) - r * low;
        double shift = top < 0x3FD33333 ? 0 : top > 0x3FE90000 ? 0.28125 : Strict.shortened(Math.abs(r)) / 4;
        return 1 - shift - (0.5 * z - shift - tail);
    }

    /** With a turn of -1, it is the tangent a right angle further on. */
    private static double tangent(double r, double low, int turn) {
        if (r < 0) return -tangent(-r, -low, turn);
        boolean isMirrored = Strict.top(r) >= 0x3FE59428;
        if (isMirrored) {
            r = Circular.HALF_PI / 2 - r + (Circular.HALF_PI_LOW / 2 - low);
            low = 0;
        }
        double z = r * r, cube = z * r;
        double series = Strict.polynomial(z * z, TANGENT, 1, 2) + z * Strict.polynomial(z * z, TANGENT, 2, 2);
        double tail = low + z * (cube * series + low) + TANGENT[0] * cube, sum = r + tail;
        if (isMirrored) return turn - 2 * (r - (sum * sum / (sum + turn) - tail));
        if (turn == 1) return sum;
        double head = Strict.shortened(sum), inverse = -1 / sum, inverseHead = Strict.shortened(inverse);
        return inverseHead + inverse * (1 + inverseHead * head + inverseHead * (tail - (head - r)));
    }

    /** The sine of a size plus that many right angles. */
    private static double turned(double size, int quarters) {
        if (!Circular.isFinite(size)) return Double.NaN;
        if (Strict.top(size) <= EIGHTH_TURN) return quarters == 0 ? sine(size, 0, false) : cosine(size, 0);
        double r = Circular.reduced(size);
        quarters += Circular.quadrant;
        double result = (quarters & 1) == 0 ? sine(r, Wide.low, true) : cosine(r, Wide.low);
        return (quarters & 2) == 0 ? result : -result;
    }

    public static double sin(double x) { return Math.copySign(1, x) * turned(Math.abs(x), 0); }
    public static double cos(double x) { return turned(Math.abs(x), 1); }

    public static double tan(double x) {
        if (Math.abs(x) < 0x1p-28) return x;
        if (!Circular.isFinite(x)) return Double.NaN;
        if (Strict.top(x) <= EIGHTH_TURN) return tangent(x, 0, 1);
        return Math.copySign(1, x) * tangent(Circular.reduced(Math.abs(x)), Wide.low, 1 - 2 * (Circular.quadrant & 1));
    }
}
