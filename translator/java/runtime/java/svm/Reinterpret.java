package java.svm;

/** An array as another type with elements of the same size. Only this package's casts go unchecked. */
public final class Reinterpret {
    private Reinterpret() {}

    public static char[] asChars(short[] array) { return Vm.uncheckedCast(array); }
    public static int[] asInts(float[] array) { return Vm.uncheckedCast(array); }
    public static long[] asLongs(double[] array) { return Vm.uncheckedCast(array); }
}
