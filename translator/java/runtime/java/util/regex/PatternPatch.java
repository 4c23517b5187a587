package java.util.regex;

import java.svm.Fail;
import java.svm.Patch;

/** Without two features whose Unicode data is in resource files. */
@Patch("java/util/regex/Pattern")
final class PatternPatch {
    private static String normalize(String pattern) {
        Fail.unsupported("Pattern.CANON_EQ is not supported (locale data)");
        return pattern;
    }

    private int N() {
        Fail.unsupported("\\N{name} in a pattern is not supported (locale data)");
        return 0;
    }
}
