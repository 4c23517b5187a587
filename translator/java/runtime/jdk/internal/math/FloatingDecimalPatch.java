package jdk.internal.math;

import java.svm.Patch;

/** Only DecimalFormat still comes here. It takes the older digits on every JDK. */
@Patch(value = "jdk/internal/math/FloatingDecimal", initializer = Patch.REPLACE)
final class FloatingDecimalPatch {
    public static FloatingDecimal.BinaryToASCIIConverter getBinaryToASCIIConverter(double value) {
        return new Digits(value);
    }
}
