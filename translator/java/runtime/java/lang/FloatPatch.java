package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** The JDK's native methods, as instructions. */
@Patch(value = "java/lang/Float", initializer = Patch.REPLACE)
final class FloatPatch {
    @Computed
    public static Class<Float> TYPE;

    static Class<Float> TYPE() { return Vm.primitiveClass('F'); }
    public static int floatToRawIntBits(float value) { return Vm.floatToBits(value); }
    public static float intBitsToFloat(int bits) { return Vm.bitsToFloat(bits); }
}
