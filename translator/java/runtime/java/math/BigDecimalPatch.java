package java.math;

import java.svm.Computed;
import java.svm.Decimal;
import java.svm.Jdk;
import java.svm.Original;
import java.svm.Patch;

/** JDK 25 takes the digits of a double from its own printer, and not from Double.toString. */
@Patch("java/math/BigDecimal")
final class BigDecimalPatch {
    /**
     * JDK 25's initialiser fills this with squares of squares of 5, and any that lie beyond its end are computed when
     * they are wanted. Its own length would take millions of steps.
     */
    @Computed
    private static BigInteger[] FIVE_TO_2_TO;

    private static BigInteger[] fives;

    static BigInteger[] FIVE_TO_2_TO() { return fives != null ? fives : (fives = new BigInteger[7]); }

    @Original("valueOf")
    private static native BigDecimal jdkValueOf(double value);

    public static BigDecimal valueOf(double value) {
        if (Jdk.feature() < 25) return jdkValueOf(value);
        if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
        Decimal decimal = Decimal.of(value);
        // The text would have a digit after its point.
        int count = Math.max(decimal.count, decimal.isPlain() ? decimal.point + 1 : 2);
        long unscaled = 0;
        for (int at = 0; at < count; at++) {
            unscaled = unscaled * 10 + (at < decimal.count ? decimal.digits[at] - '0' : 0);
        }
        return BigDecimal.valueOf(value < 0 ? -unscaled : unscaled, count - decimal.point);
    }
}
