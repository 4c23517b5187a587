package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** The two boxes are made on first use, so the class needs no initialiser. */
@Patch(value = "java/lang/Boolean", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class BooleanPatch {
    @Computed
    public static Class<Boolean> TYPE;

    @Computed
    public static Boolean TRUE;

    @Computed
    public static Boolean FALSE;

    private static Boolean trueBox;
    private static Boolean falseBox;

    static Class<Boolean> TYPE() { return Vm.primitiveClass('Z'); }
    static Boolean TRUE() { return valueOf(true); }
    static Boolean FALSE() { return valueOf(false); }

    public static Boolean valueOf(boolean value) {
        if (trueBox == null) {
            falseBox = new Boolean(false);
            trueBox = new Boolean(true);
        }
        return value ? trueBox : falseBox;
    }

    /** No letter outside ASCII folds to one of these four, so the Unicode tables are not needed. */
    public static boolean parseBoolean(String text) {
        if (text == null || text.value.length != 4) return false;
        for (int i = 0; i < 4; i++) {
            if ((text.value[i] | 0x20) != "true".value[i]) return false;
        }
        return true;
    }
}
