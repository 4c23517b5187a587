package java.util.jar;

import java.svm.Patch;

/** There is no security property that could ask for the jar's name in an error. */
@Patch("java/util/jar/Manifest")
final class ManifestPatch {
    static String getErrorPosition(String jar, int line) { return "line " + line; }
}
