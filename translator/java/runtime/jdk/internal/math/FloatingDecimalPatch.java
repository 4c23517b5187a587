package jdk.internal.math;

import java.svm.HexadecimalDoubles;
import java.svm.Jdk;
import java.svm.Original;
import java.svm.Patch;

/** JDKs before 25 read a hexadecimal double with a regular expression, which every parseDouble would then link. */
@Patch("jdk/internal/math/FloatingDecimal")
final class FloatingDecimalPatch {
    @Original("parseDouble")
    private static native double jdkParseDouble(String text);

    @Original("parseFloat")
    private static native float jdkParseFloat(String text);

    static FloatingDecimal.ASCIIToBinaryConverter parseHexString(String text) { throw new NumberFormatException(text); }

    public static double parseDouble(String text) {
        if (Jdk.feature() >= 25 || !HexadecimalDoubles.isOne(text)) return jdkParseDouble(text);
        return HexadecimalDoubles.parse(text.trim(), 53, -1074);
    }

    public static float parseFloat(String text) {
        if (Jdk.feature() >= 25 || !HexadecimalDoubles.isOne(text)) return jdkParseFloat(text);
        return (float) HexadecimalDoubles.parse(text.trim(), 24, -149);
    }
}
