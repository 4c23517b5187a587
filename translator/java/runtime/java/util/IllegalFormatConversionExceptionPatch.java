package java.util;

import java.svm.Patch;
import java.svm.Shadow;

/** Nearly every format may throw it, and the JDK's message is a format with conversions of its own. */
@Patch("java/util/IllegalFormatConversionException")
final class IllegalFormatConversionExceptionPatch {
    @Shadow
    private char c;

    @Shadow
    private Class<?> arg;

    public String getMessage() { return String.valueOf(c).concat(" != ").concat(arg.getName()); }
}
