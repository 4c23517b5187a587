package java.svm;

/**
 * What the Strict classes share. Every bit of StrictMath's results is specified, by coefficients, ranges and an order of
 * operations, so no expression in those classes may be rearranged.
 */
final class Strict {
    private Strict() {}

    /** By Horner's rule, with every step-th coefficient from the first. */
    static double polynomial(double x, double[] coefficients, int first, int step) {
        int at = first + (coefficients.length - 1 - first) / step * step;
        double sum = coefficients[at];
        for (at -= step; at >= first; at -= step) sum = coefficients[at] + x * sum;
        return sum;
    }

    static double polynomial(double x, double[] coefficients) { return polynomial(x, coefficients, 0, 1); }

    /** The top 32 bits of the magnitude, by which the ranges are given. */
    static int top(double x) { return (int) (Vm.doubleToBits(x) >> 32) & Integer.MAX_VALUE; }

    /** Short enough for its square to be exact. */
    static double shortened(double x) { return Vm.bitsToDouble(Vm.doubleToBits(x) >> 32 << 32); }
}
