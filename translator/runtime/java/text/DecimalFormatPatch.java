package java.text;

import java.svm.Named;
import java.svm.Patch;
import java.svm.Shadow;

/** Looks for no locale provider. */
@Patch("java/text/DecimalFormat")
final class DecimalFormatPatch {
    @Shadow
    DecimalFormatPatch(String pattern, DecimalFormatSymbols symbols) {}

    @Named("<init>")
    DecimalFormatPatch() { this("#,##0.###"); }

    DecimalFormatPatch(String pattern) { this(pattern, new DecimalFormatSymbols()); }
}
