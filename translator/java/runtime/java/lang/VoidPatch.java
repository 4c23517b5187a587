package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** Its class comes from the translator. */
@Patch(value = "java/lang/Void", initializer = Patch.REPLACE)
final class VoidPatch {
    @Computed
    public static Class<Void> TYPE;

    static Class<Void> TYPE() { return Vm.primitiveClass('V'); }
}
