package java.svm;

/** The inverses of sine, cosine and tangent, by fdlibm's algorithms and coefficients. See {@link Strict}. */
public final class StrictArcs {
    private static final double HALF_PI = Circular.HALF_PI, HALF_PI_LOW = Circular.HALF_PI_LOW;
    private static final double[] NUMERATOR = {
        1.66666666666666657415e-1, -3.25565818622400915405e-1, 2.01212532134862925881e-1,
        -4.00555345006794114027e-2, 7.91534994289814532176e-4, 3.47933107596021167570e-5,
    };
    private static final double[] DENOMINATOR = {
        1, -2.40339491173441421878, 2.02094576023350569471, -6.88283971605453293030e-1, 7.70381505559019352791e-2,
    };
    private static final double[] ARCTANGENT = {
        3.33333333333329318027e-1, -1.99999999998764832476e-1, 1.42857142725034663711e-1, -1.11111104054623557880e-1,
        9.09088713343650656196e-2, -7.69187620504482999495e-2, 6.66107313738753120669e-2, -5.83357013379057348645e-2,
        4.97687799461593236017e-2, -3.65315727442169155270e-2, 1.62858201153657823623e-2,
    };

    private StrictArcs() {}

    /** asin(s) / s - 1, from the square of s. */
    private static double excess(double square) {
        return square * Strict.polynomial(square, NUMERATOR) / Strict.polynomial(square, DENOMINATOR);
    }

    /** What the shortened root lacks. */
    private static double restOfRoot(double square, double root) {
        double head = Strict.shortened(root);
        return (square - head * head) / (root + head);
    }

    public static double asin(double x) {
        if (Math.abs(x) < 0.5) return x + x * excess(x * x);
        double square = (1 - Math.abs(x)) * 0.5, root = Vm.sqrt(square), rest = root * excess(square);
        if (Strict.top(x) >= 0x3FEF3333) return Math.copySign(HALF_PI - (2 * (root + rest) - HALF_PI_LOW), x);
        double small = 2 * rest - (HALF_PI_LOW - 2 * restOfRoot(square, root));
        return Math.copySign(HALF_PI / 2 - (small - (HALF_PI / 2 - 2 * Strict.shortened(root))), x);
    }

    public static double acos(double x) {
        if (x == 1) return 0;
        if (Math.abs(x) < 0.5) return HALF_PI - (x - (HALF_PI_LOW - x * excess(x * x)));
        double square = (1 - Math.abs(x)) * 0.5, root = Vm.sqrt(square), rest = root * excess(square);
        if (x < 0) return 2 * HALF_PI - 2 * (root + (rest - HALF_PI_LOW));
        return 2 * (Strict.shortened(root) + (rest + restOfRoot(square, root)));
    }

    /** A known wide angle, plus the arctangent of a small t. */
    private static double past(double angle, double low, double t) {
        double z = t * t, w = z * z;
        double series = z * Strict.polynomial(w, ARCTANGENT, 0, 2) + w * Strict.polynomial(w, ARCTANGENT, 1, 2);
        return angle - (t * series - low - t);
    }

    public static double atan(double x) {
        if (x < 0) return -atan(-x);
        if (x < 0x1p-29) return x;
        if (x < 0.4375) return past(0, 0, x);
        if (x < 0.6875) return past(4.63647609000806093515e-1, 2.26987774529616870924e-17, (2 * x - 1) / (2 + x));
        if (x < 1.1875) return past(HALF_PI / 2, HALF_PI_LOW / 2, (x - 1) / (x + 1));
        if (x < 2.4375) return past(9.82793723247329054082e-1, 1.39033110312309984516e-17, (x - 1.5) / (1 + 1.5 * x));
        return past(HALF_PI, HALF_PI_LOW, -1 / x);
    }

    public static double atan2(double y, double x) {
        if (x != x || y != y) return Double.NaN;
        boolean isUpright = x == 0 ? y != 0 : Circular.isFinite(x) && !Circular.isFinite(y);
        if (isUpright) return Math.copySign(HALF_PI, y);
        // Zero over zero and infinity over infinity have answers too.
        double angle = atan(y == 0 ? 0 : Math.abs(y) == Math.abs(x) ? 1 : Math.abs(y / x));
        return Math.copySign(Vm.doubleToBits(x) < 0 ? 2 * HALF_PI - (angle - 2 * HALF_PI_LOW) : angle, y);
    }
}
