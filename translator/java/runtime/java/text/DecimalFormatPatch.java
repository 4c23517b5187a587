package java.text;

import java.svm.Locales;
import java.svm.Named;
import java.svm.Patch;
import java.svm.Shadow;
import java.util.Locale;

/** Looks for no locale provider. */
@Patch("java/text/DecimalFormat")
final class DecimalFormatPatch {
    @Shadow
    DecimalFormatPatch(String pattern) {}

    @Named("<init>")
    DecimalFormatPatch() { this(Locales.known().patterns(Locale.getDefault(Locale.Category.FORMAT))[0]); }
}
