package java.lang;

import java.svm.Circular;
import java.svm.Computed;
import java.svm.Exponential;
import java.svm.Patch;
import java.svm.Vm;
import java.util.Random;

/** Without an initialiser, a call to Math needs no check. */
@Patch(value = "java/lang/Math", initializer = Patch.REPLACE)
final class MathPatch {
    // JDK 17's scalb reads these.

    @Computed
    static double twoToTheDoubleScaleUp;

    @Computed
    static double twoToTheDoubleScaleDown;

    static double twoToTheDoubleScaleUp() { return 0x1p512; }
    static double twoToTheDoubleScaleDown() { return 0x1p-512; }

    // And its min and max read these.

    @Computed
    static long negativeZeroFloatBits;

    @Computed
    static long negativeZeroDoubleBits;

    static long negativeZeroFloatBits() { return Integer.MIN_VALUE; }
    static long negativeZeroDoubleBits() { return Long.MIN_VALUE; }

    /** The JDK's holder of this has an initialiser that reads the clock, and so would have to run in the image. */
    private static Random generator;

    public static double random() { return (generator == null ? generator = new Random() : generator).nextDouble(); }

    public static double sqrt(double value) { return Vm.sqrt(value); }

    // HotSpot has its own versions of these, more accurate than StrictMath's.

    public static double exp(double x) { return Exponential.exp(x); }
    public static double log(double x) { return Exponential.log(x); }
    public static double log10(double x) { return Exponential.log10(x); }
    public static double pow(double x, double y) { return Exponential.pow(x, y); }
    public static double sin(double x) { return Circular.sin(x); }
    public static double cos(double x) { return Circular.cos(x); }
    public static double tan(double x) { return Circular.tan(x); }

    public static double abs(double x) { return Vm.bitsToDouble(Vm.doubleToBits(x) & Long.MAX_VALUE); }
}
