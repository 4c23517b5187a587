package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;

/** Shared boxes are made on first use, so the class needs no initialiser. */
@Patch(value = "java/lang/Integer", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class IntegerPatch {
    @Computed
    public static Class<Integer> TYPE;

    private static Integer[] boxes;

    static Class<Integer> TYPE() { return Vm.primitiveClass('I'); }

    public static Integer valueOf(int value) {
        if (value < -128 || value > 127) return new Integer(value);
        if (boxes == null) boxes = new Integer[256];
        Integer box = boxes[value + 128];
        return box != null ? box : (boxes[value + 128] = new Integer(value));
    }

    public static String toString(int value) { return Text.of(value); }
    public static String toString(int value, int radix) { return Text.of(value, radix); }
    public static String toHexString(int value) { return Text.ofBits(value, 4); }
    public static String toOctalString(int value) { return Text.ofBits(value, 3); }
    public static String toBinaryString(int value) { return Text.ofBits(value, 1); }
}
