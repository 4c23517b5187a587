package java.text;

import svm.Named;
import svm.Patch;
import svm.Shadow;

/** Looks for no locale provider. */
@Patch("java/text/DecimalFormat")
final class DecimalFormatPatch {
    @Shadow
    DecimalFormatPatch(String pattern, DecimalFormatSymbols symbols) {}

    @Named("<init>")
    DecimalFormatPatch() { this("#,##0.###"); }

    DecimalFormatPatch(String pattern) { this(pattern, new DecimalFormatSymbols()); }
}
