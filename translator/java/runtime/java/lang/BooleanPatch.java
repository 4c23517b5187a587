package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** Its Class is named only by a program that reads TYPE. */
@Patch(value = "java/lang/Boolean", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class BooleanPatch {
    @Computed
    public static Class<Boolean> TYPE;

    public static final Boolean TRUE = new Boolean(true);
    public static final Boolean FALSE = new Boolean(false);

    static Class<Boolean> TYPE() { return Vm.primitiveClass('Z'); }

    /** No letter outside ASCII folds to one of these four, so the Unicode tables are not needed. */
    public static boolean parseBoolean(String text) {
        if (text == null || text.value.length != 4) return false;
        for (int i = 0; i < 4; i++) {
            if ((text.value[i] | 0x20) != "true".value[i]) return false;
        }
        return true;
    }
}
