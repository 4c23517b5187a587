package jdk.internal.math;

import java.svm.HexadecimalDoubles;
import java.svm.Original;
import java.svm.Patch;

/** JDKs before 25 read a hexadecimal double with a regular expression, which every parseDouble would then link. */
@Patch("jdk/internal/math/FloatingDecimal")
final class FloatingDecimalPatch {
    @Original("parseDouble")
    private static native double parseDecimalDouble(String text);

    @Original("parseFloat")
    private static native float parseDecimalFloat(String text);

    static FloatingDecimal.ASCIIToBinaryConverter parseHexString(String text) { throw new NumberFormatException(text); }

    public static double parseDouble(String text) {
        return HexadecimalDoubles.isOne(text) ? HexadecimalDoubles.parse(text.trim(), 53, -1074)
                                              : parseDecimalDouble(text);
    }

    public static float parseFloat(String text) {
        return HexadecimalDoubles.isOne(text) ? (float) HexadecimalDoubles.parse(text.trim(), 24, -149)
                                              : parseDecimalFloat(text);
    }
}
