package java.lang;

import svm.Computed;
import svm.Patch;
import svm.Vm;

/** Without an initialiser, a call to Math needs no check. */
@Patch(value = "java/lang/Math", initializer = Patch.REPLACE)
final class MathPatch {
    // JDK 17's scalb reads these.

    @Computed
    static double twoToTheDoubleScaleUp;

    @Computed
    static double twoToTheDoubleScaleDown;

    static double twoToTheDoubleScaleUp() { return 0x1p512; }
    static double twoToTheDoubleScaleDown() { return 0x1p-512; }

    public static double sqrt(double value) { return Vm.sqrt(value); }
}
