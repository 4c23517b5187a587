package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** Shared boxes are made on first use, so the class needs no initialiser. */
@Patch(value = "java/lang/Byte", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class BytePatch {
    @Computed
    public static Class<Byte> TYPE;

    private static Byte[] boxes;

    static Class<Byte> TYPE() { return Vm.primitiveClass('B'); }

    public static Byte valueOf(byte value) {
        if (boxes == null) boxes = new Byte[256];
        Byte box = boxes[value + 128];
        return box != null ? box : (boxes[value + 128] = new Byte(value));
    }
}
