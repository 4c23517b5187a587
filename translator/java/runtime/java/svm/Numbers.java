package java.svm;

/** The one arithmetic instruction of the JVM that the machine lacks. */
final class Numbers {
    private Numbers() {}

    /** Long division. Each subtraction is of numbers within a factor of two, and so is exact. */
    static double remainder(double dividend, double divisor) {
        boolean negative = Vm.doubleToBits(dividend) < 0;
        double rest = negative ? -dividend : dividend;
        double unit = divisor < 0 ? -divisor : divisor;
        if (!(unit > 0) || !(rest <= Double.MAX_VALUE)) return Double.NaN;
        double multiple = unit;
        while (multiple + multiple <= rest) multiple += multiple;
        for (; rest >= unit; multiple *= 0.5) {
            if (rest >= multiple) rest -= multiple;
        }
        return negative ? -rest : rest;
    }
}
