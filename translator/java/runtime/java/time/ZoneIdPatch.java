package java.time;

import java.svm.Patch;

/** The machine's clock has no time zone. */
@Patch("java/time/ZoneId")
final class ZoneIdPatch {
    public static ZoneId systemDefault() { return ZoneOffset.UTC; }
}
