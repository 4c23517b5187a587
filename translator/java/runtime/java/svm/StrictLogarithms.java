package java.svm;

/**
 * Logarithms, by fdlibm's algorithms and coefficients. With x = 2^k (1 + f) and s = f / (2 + f), each takes a
 * polynomial in s. See {@link Strict}.
 */
public final class StrictLogarithms {
    private static final double LN2 = Exponential.LN2, LN2_LOW = Exponential.LN2_LOW;
    private static final double[] SERIES = {
        0x1.5555555555593p-1, 0x1.999999997fa04p-2, 0x1.2492494229359p-2, 0x1.c71c51d8e78afp-3,
        0x1.7466496cb03dep-3, 0x1.39a09d078c69fp-3, 0x1.2f112df3e5244p-3,
    };

    private StrictLogarithms() {}

    private static int exponentOf(double x) {
        return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
    }

    public static double log(double x) {
        if (!Exponential.isOrdinary(x)) return Exponential.specialLog(x);
        int k = exponentOf(x), top = Strict.top(Math.scalb(x, -k)) & 0xFFFFF;
        if (top >= 0x6A09C) k++;
        double f = Math.scalb(x, -k) - 1, high = k * LN2, low = k * LN2_LOW;
        if ((top + 2 & 0xFFFFF) < 3) return high - (f * f * (0.5 - 0.3333333333333333 * f) - low - f);
        double s = f / (2 + f), z = s * s, w = z * z;
        double series = z * Strict.polynomial(w, SERIES, 0, 2) + w * Strict.polynomial(w, SERIES, 1, 2);
        if (top < 0x6147A || top > 0x6B851) return high - (s * (f - series) - low - f);
        return high - (0.5 * f * f - (s * (0.5 * f * f + series) + low) - f);
    }

    public static double log10(double x) {
        if (!Exponential.isOrdinary(x)) return Exponential.specialLog(x);
        int k = exponentOf(x) + (x < 1 ? 1 : 0);
        return k * 3.69423907715893078616e-13 + 4.34294481903251816668e-1 * log(Math.scalb(x, -k))
                + k * 3.01029995663611771306e-1;
    }

    public static double log1p(double x) {
        if (!Exponential.isOrdinary(1 + x)) return Exponential.specialLog(1 + x);
        if (Math.abs(x) < 0x1p-29) return x - x * x * 0.5;
        int k = 0;
        double f = x, lost = 0;
        boolean isNearOne = false;
        if (Strict.top(x) >= (x > 0 ? 0x3FDA827A : 0x3FD2BEC4)) {
            double sum = x < 0x1p53 ? 1 + x : x;
            k = Math.getExponent(sum);
            if (x < 0x1p53) lost = (k > 0 ? 1 - (sum - x) : x - (sum - 1)) / sum;
            int top = Strict.top(sum) & 0xFFFFF;
            if (top >= 0x6A09E) k++;
            isNearOne = top == 0 || top > 0xFFFFC;
            f = Math.scalb(sum, -k) - 1;
        }
        double half = 0.5 * f * f, low = k == 0 ? 0 : k * LN2_LOW + lost;
        if (isNearOne) return k * LN2 - (half * (1 - 0.66666666666666666 * f) - low - f);
        double s = f / (2 + f), z = s * s;
        return k * LN2 - (half - (s * (half + z * Strict.polynomial(z, SERIES)) + low) - f);
    }
}
