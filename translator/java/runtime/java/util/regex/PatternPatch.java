package java.util.regex;

import java.svm.Fail;
import java.svm.Patch;
import java.svm.Vm;

/** Without two features whose Unicode data is in resource files. */
@Patch("java/util/regex/Pattern")
final class PatternPatch {
    /** Only a Pattern that was deserialised is still to be compiled, and this way a constant one links no parser. */
    public Matcher matcher(CharSequence input) { return new Matcher(Vm.uncheckedCast(this), input); }

    private static String normalize(String pattern) {
        Fail.unsupported("Pattern.CANON_EQ is not supported (locale data)");
        return pattern;
    }

    private int N() {
        Fail.unsupported("\\N{name} in a pattern is not supported (locale data)");
        return 0;
    }
}
