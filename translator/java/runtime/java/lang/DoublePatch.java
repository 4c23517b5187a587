package java.lang;

import java.svm.Computed;
import java.svm.Decimal;
import java.svm.Patch;
import java.svm.RealParser;
import java.svm.Vm;

/** The JDK's native methods are instructions. Its code for printing and parsing would treble a small image. */
@Patch(value = "java/lang/Double", initializer = Patch.REPLACE)
final class DoublePatch {
    @Computed
    public static Class<Double> TYPE;

    static Class<Double> TYPE() { return Vm.primitiveClass('D'); }
    public static long doubleToRawLongBits(double value) { return Vm.doubleToBits(value); }
    public static double longBitsToDouble(long bits) { return Vm.bitsToDouble(bits); }
    public static String toString(double value) { return Decimal.toString(value); }
    public static double parseDouble(String text) { return RealParser.parseDouble(text); }
}
