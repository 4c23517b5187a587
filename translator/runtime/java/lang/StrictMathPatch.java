package java.lang;

import svm.Circular;
import svm.Exponential;
import svm.IfNative;
import svm.Patch;
import svm.Vm;

/**
 * Math's rounding methods come here, so this too has no initialiser. From 21 on the JDK has fdlibm in Java; 17 has
 * most of it as native code, for which the runtime's own functions stand in.
 */
@Patch(value = "java/lang/StrictMath", initializer = Patch.REPLACE)
final class StrictMathPatch {
    public static double sqrt(double value) { return Vm.sqrt(value); }

    @IfNative public static double log(double x) { return Exponential.strictLog(x); }
    @IfNative public static double log10(double x) { return Exponential.log10(x); }
    @IfNative public static double log1p(double x) { return Exponential.log1p(x); }
    @IfNative public static double expm1(double x) { return Exponential.expm1(x); }
    @IfNative public static double sinh(double x) { return Exponential.sinh(x); }
    @IfNative public static double cosh(double x) { return Exponential.cosh(x); }
    @IfNative public static double tanh(double x) { return Exponential.tanh(x); }
    @IfNative public static double sin(double x) { return Circular.sin(x); }
    @IfNative public static double cos(double x) { return Circular.cos(x); }
    @IfNative public static double tan(double x) { return Circular.tan(x); }
    @IfNative public static double asin(double x) { return Circular.asin(x); }
    @IfNative public static double acos(double x) { return Circular.acos(x); }
    @IfNative public static double atan(double x) { return Circular.atan(x); }
    @IfNative public static double atan2(double y, double x) { return Circular.atan2(y, x); }

    /** The remainder of the nearest quotient, and of the even one in a tie. */
    @IfNative
    public static double IEEEremainder(double x, double y) {
        double unit = Math.abs(y), rest = Math.abs(x % (2 * y));
        if (rest > unit - rest) rest = rest - unit >= unit - (rest - unit) ? rest - unit - unit : rest - unit;
        return Vm.doubleToBits(x) < 0 ? -rest : rest;
    }
}
