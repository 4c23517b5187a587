package java.lang;

import java.svm.IfNative;
import java.svm.Patch;
import java.svm.StrictArcs;
import java.svm.StrictCircular;
import java.svm.StrictHyperbolic;
import java.svm.StrictLogarithms;
import java.svm.Vm;

/**
 * Math's rounding methods come here, so this too has no initialiser. From 21 on the JDK has fdlibm in Java; 17 has
 * most of it as native code, for which the runtime's own functions stand in.
 */
@Patch(value = "java/lang/StrictMath", initializer = Patch.REPLACE)
final class StrictMathPatch {
    public static double sqrt(double value) { return Vm.sqrt(value); }

    @IfNative public static double log(double x) { return StrictLogarithms.log(x); }
    @IfNative public static double log10(double x) { return StrictLogarithms.log10(x); }
    @IfNative public static double log1p(double x) { return StrictLogarithms.log1p(x); }
    @IfNative public static double expm1(double x) { return StrictHyperbolic.expm1(x); }
    @IfNative public static double sinh(double x) { return StrictHyperbolic.sinh(x); }
    @IfNative public static double cosh(double x) { return StrictHyperbolic.cosh(x); }
    @IfNative public static double tanh(double x) { return StrictHyperbolic.tanh(x); }
    @IfNative public static double sin(double x) { return StrictCircular.sin(x); }
    @IfNative public static double cos(double x) { return StrictCircular.cos(x); }
    @IfNative public static double tan(double x) { return StrictCircular.tan(x); }
    @IfNative public static double asin(double x) { return StrictArcs.asin(x); }
    @IfNative public static double acos(double x) { return StrictArcs.acos(x); }
    @IfNative public static double atan(double x) { return StrictArcs.atan(x); }
    @IfNative public static double atan2(double y, double x) { return StrictArcs.atan2(y, x); }

    /** The remainder of the nearest quotient, and of the even one in a tie. */
    @IfNative
    public static double IEEEremainder(double x, double y) {
        double unit = Math.abs(y), rest = Math.abs(x % (2 * y));
        if (rest > unit - rest) rest = rest - unit >= unit - (rest - unit) ? rest - unit - unit : rest - unit;
        return Vm.doubleToBits(x) < 0 ? -rest : rest;
    }
}
