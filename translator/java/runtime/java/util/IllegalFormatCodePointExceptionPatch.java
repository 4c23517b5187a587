package java.util;

import java.svm.Patch;
import java.svm.Shadow;

/** The JDK's message is a format, which would link %#x wherever there is a %c. */
@Patch("java/util/IllegalFormatCodePointException")
final class IllegalFormatCodePointExceptionPatch {
    @Shadow
    private int c;

    public String getMessage() { return "Code point = 0x".concat(Integer.toHexString(c)); }
}
