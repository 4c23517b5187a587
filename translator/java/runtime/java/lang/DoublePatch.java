package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** The JDK's native methods, as instructions. */
@Patch(value = "java/lang/Double", initializer = Patch.REPLACE)
final class DoublePatch {
    @Computed
    public static Class<Double> TYPE;

    static Class<Double> TYPE() { return Vm.primitiveClass('D'); }
    public static long doubleToRawLongBits(double value) { return Vm.doubleToBits(value); }
    public static double longBitsToDouble(long bits) { return Vm.bitsToDouble(bits); }
}
