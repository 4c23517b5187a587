package java.text;

import java.svm.Fail;
import java.svm.Patch;
import java.util.Objects;

/** Its data is in resource files. Regular expressions can reach it, so it fails when it is used, without a warning. */
@Patch("java/text/Normalizer")
final class NormalizerPatch {
    public static String normalize(CharSequence text, Normalizer.Form form) {
        Objects.requireNonNull(form);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0xA0)
                Fail.unsupported("normalising text beyond ASCII is not supported (locale data)");
        }
        return text.toString();
    }

    public static boolean isNormalized(CharSequence text, Normalizer.Form form) {
        return normalize(text, form).contentEquals(text);
    }
}
