package java.lang;

import java.svm.Computed;
import java.svm.Decimal;
import java.svm.Patch;
import java.svm.RealParser;
import java.svm.Vm;

/** The JDK's native methods are instructions. Its code for printing and parsing would treble a small image. */
@Patch(value = "java/lang/Float", initializer = Patch.REPLACE)
final class FloatPatch {
    @Computed
    public static Class<Float> TYPE;

    static Class<Float> TYPE() { return Vm.primitiveClass('F'); }
    public static int floatToRawIntBits(float value) { return Vm.floatToBits(value); }
    public static float intBitsToFloat(int bits) { return Vm.bitsToFloat(bits); }
    public static String toString(float value) { return Decimal.toString(value); }
    public static float parseFloat(String text) { return RealParser.parseFloat(text); }
}
