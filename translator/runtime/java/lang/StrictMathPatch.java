package java.lang;

import svm.Patch;
import svm.Vm;

/** Math's rounding methods come here, so this too has no initialiser. */
@Patch(value = "java/lang/StrictMath", initializer = Patch.REPLACE)
final class StrictMathPatch {
    public static double sqrt(double value) { return Vm.sqrt(value); }
}
