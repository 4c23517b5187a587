package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;

/** Shared boxes are made on first use, so the class needs no initialiser. */
@Patch(value = "java/lang/Long", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class LongPatch {
    @Computed
    public static Class<Long> TYPE;

    private static Long[] boxes;

    static Class<Long> TYPE() { return Vm.primitiveClass('J'); }

    public static Long valueOf(long value) {
        if (value < -128 || value > 127) return new Long(value);
        if (boxes == null) boxes = new Long[256];
        Long box = boxes[(int) value + 128];
        return box != null ? box : (boxes[(int) value + 128] = new Long(value));
    }

    public static String toString(long value) { return Text.of(value); }
    public static String toString(long value, int radix) { return Text.of(value, radix); }
    public static String toHexString(long value) { return Text.ofBits(value, 4); }
    public static String toOctalString(long value) { return Text.ofBits(value, 3); }
    public static String toBinaryString(long value) { return Text.ofBits(value, 1); }

    /** Splits off the last digit, which leaves a positive number, so that BigInteger is not linked. */
    public static String toUnsignedString(long value, int radix) {
        if (value >= 0) return Text.of(value, radix);
        if (radix < 2 || radix > 36) radix = 10;
        long leading = (value >>> 1) / radix << 1;
        int last = (int) (value - leading * radix);
        return Text.of(leading + last / radix, radix).concat(Text.of(last % radix, radix));
    }
}
