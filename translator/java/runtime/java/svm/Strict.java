/*
 * The Strict classes follow fdlibm 5.3, which carries these notices. The second covers its tangent and its expm1.
 *
 * Copyright (C) 1993 by Sun Microsystems, Inc. All rights reserved.
 *
 * Developed at SunSoft, a Sun Microsystems, Inc. business.
 * Permission to use, copy, modify, and distribute this
 * software is freely granted, provided that this notice
 * is preserved.
 *
 * Copyright (C) 2004 by Sun Microsystems, Inc. All rights reserved.
 *
 * Permission to use, copy, modify, and distribute this
 * software is freely granted, provided that this notice
 * is preserved.
 */

package java.svm;

/**
 * What the Strict classes share. Java's specification requires StrictMath to give the results of fdlibm, bit for bit.
 * So those classes use fdlibm's algorithms, coefficients and ranges, and no expression in them may be rearranged.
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
