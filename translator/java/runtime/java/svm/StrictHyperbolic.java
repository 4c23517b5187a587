package java.svm;

/** e^x - 1, and the functions that are made from it, by fdlibm's algorithms and coefficients. See {@link Strict}. */
public final class StrictHyperbolic {
    private static final double[] RATIO = {
        1, -3.33333333333331316428e-2, 1.58730158725481460165e-3, -7.93650757867487942473e-5,
        4.00821782732936239552e-6, -2.01099218183624371326e-7,
    };

    /** From here on, e^-x is too small to matter. */
    private static final double LARGE = 22;

    private StrictHyperbolic() {}

    public static double expm1(double x) {
        if (!(Math.abs(x) >= 0x1p-54)) return x;
        if (x > 7.09782712893383973096e2) return Double.POSITIVE_INFINITY;
        int top = Strict.top(x), sign = x < 0 ? -1 : 1;
        if (x < 0 && top >= 0x4043687A) return -1;
        // x = k ln 2 + r + lost
        int k = top <= 0x3FD62E42 ? 0 : top < 0x3FF0A2B2 ? sign : (int) (1.44269504088896338700 * x + 0.5 * sign);
        double high = x - k * Exponential.LN2, low = k * Exponential.LN2_LOW, r = high - low, lost = high - r - low;
        double half = 0.5 * r, square = r * half, ratio = Strict.polynomial(square, RATIO), t = 3 - ratio * half;
        double part = square * ((ratio - t) / (6 - r * t));
        if (k == 0) return r - (r * part - square);
        double excess = r * (part - lost) - lost - square;
        if (k == -1) return 0.5 * (r - excess) - 0.5;
        if (k == 1) return r < -0.25 ? -2 * (excess - (r + 0.5)) : 1 + 2 * (r - excess);
        if (k < 0 || k > 56) return Math.scalb(1 - (excess - r), k) - 1;
        double unit = Math.scalb(1.0, -k);
        return Math.scalb(k < 20 ? 1 - unit - (excess - r) : r - (excess + unit) + 1, k);
    }

    /** e^x / 2, even where e^x itself would overflow. */
    private static double halfExp(double x) {
        if (Strict.top(x) < 0x40862E42) return 0.5 * StrictMath.exp(x);
        double root = StrictMath.exp(0.5 * x);
        return 0.5 * root * root;
    }

    public static double sinh(double x) {
        double size = Math.abs(x);
        if (!(size >= 0x1p-28)) return x;
        if (size >= LARGE) return Math.copySign(halfExp(size), x);
        double t = expm1(size);
        return Math.copySign(0.5 * (size < 1 ? 2 * t - t * t / (t + 1) : t + t / (t + 1)), x);
    }

    public static double cosh(double x) {
        double size = Math.abs(x);
        if (Strict.top(x) < 0x3FD62E43) {
            double t = expm1(size);
            return 1 + t * t / (2 * (1 + t));
        }
        if (size >= LARGE) return halfExp(size);
        double power = StrictMath.exp(size);
        return 0.5 * power + 0.5 / power;
    }

    public static double tanh(double x) {
        double size = Math.abs(x);
        if (!(size >= 0x1p-55)) return x;
        double t = expm1(size < 1 ? -2 * size : 2 * size);
        return Math.copySign(size >= LARGE ? 1 : size < 1 ? -t / (t + 2) : 1 - 2 / (t + 2), x);
    }
}
