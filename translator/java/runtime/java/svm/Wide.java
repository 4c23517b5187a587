package java.svm;

/**
 * Arithmetic with about twice a double's precision. A wide number is an unevaluated sum of two doubles: each method
 * returns the larger part, which is the sum rounded, and leaves the rest in {@link #low}. The method is Dekker's, with
 * Knuth's exact sum and Veltkamp's splitting.
 */
final class Wide {
    /** Splits a double into two halves whose products are exact. */
    private static final double SPLITTER = 0x1p27 + 1;

    @Scratch
    static double low;

    private Wide() {}

    static double sum(double a, double b) {
        double sum = a + b, taken = sum - a;
        low = (a - (sum - taken)) + (b - taken);
        return sum;
    }

    static double sum(double a, double aLow, double b, double bLow) {
        double sum = sum(a, b);
        return sum(sum, low + aLow + bLow);
    }

    static double product(double a, double aLow, double b, double bLow) {
        double a1 = a * SPLITTER - (a * SPLITTER - a), a2 = a - a1;
        double b1 = b * SPLITTER - (b * SPLITTER - b), b2 = b - b1;
        double product = a * b;
        return sum(product, a1 * b1 - product + a1 * b2 + a2 * b1 + a2 * b2 + (a * bLow + aLow * b));
    }

    static double quotient(double a, double aLow, double b, double bLow) {
        double quotient = a / b;
        double back = product(quotient, 0, b, bLow);
        return sum(quotient, (a - back - low + aLow) / b);
    }

    static double squareRoot(double a, double aLow) {
        double root = Vm.sqrt(a);
        double back = product(root, 0, root, 0);
        return sum(root, root == 0 ? 0 : (a - back - low + aLow) / (2 * root));
    }
}
