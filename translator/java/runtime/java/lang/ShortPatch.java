package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** Shared boxes are made on first use, so the class needs no initialiser. */
@Patch(value = "java/lang/Short", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class ShortPatch {
    @Computed
    public static Class<Short> TYPE;

    private static Short[] boxes;

    static Class<Short> TYPE() { return Vm.primitiveClass('S'); }

    public static Short valueOf(short value) {
        if (value < -128 || value > 127) return new Short(value);
        if (boxes == null) boxes = new Short[256];
        Short box = boxes[value + 128];
        return box != null ? box : (boxes[value + 128] = new Short(value));
    }
}
