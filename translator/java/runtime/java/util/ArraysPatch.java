package java.util;

import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Text;
import java.svm.Vm;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;

/**
 * Copies arrays of objects without going through Class, which every growing collection would otherwise link, and does
 * the parallel operations in sequence.
 */
@Patch(value = "java/util/Arrays", initializer = Patch.REPLACE)
final class ArraysPatch {
    public static <T> T[] copyOf(T[] original, int length) {
        int available = original.length;
        if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        T[] copy = Vm.newArrayLike(original, length);
        int count = length < available ? length : available;
        Vm.copy(Vm.addressOf(copy) + Vm.ELEMENTS, Vm.addressOf(original) + Vm.ELEMENTS, count * 4);
        return copy;
    }

    public static <T> T[] copyOfRange(T[] original, int from, int to) {
        int available = original.length - from;
        int length = to - from;
        if (length < 0) throw new IllegalArgumentException(Text.fill("1 > 2", from, to, 0));
        T[] copy = Vm.newArrayLike(original, length);
        System.arraycopy(original, from, copy, 0, length < available ? length : available);
        return copy;
    }

    @Shadow
    static native void rangeCheck(int length, int from, int to);

    public static void parallelSort(int[] array) { Arrays.sort(array); }
    public static void parallelSort(int[] array, int from, int to) { Arrays.sort(array, from, to); }
    public static void parallelSort(long[] array) { Arrays.sort(array); }
    public static void parallelSort(long[] array, int from, int to) { Arrays.sort(array, from, to); }
    public static void parallelSort(float[] array) { Arrays.sort(array); }
    public static void parallelSort(float[] array, int from, int to) { Arrays.sort(array, from, to); }
    public static void parallelSort(double[] array) { Arrays.sort(array); }
    public static void parallelSort(double[] array, int from, int to) { Arrays.sort(array, from, to); }
    public static void parallelSort(Comparable<?>[] array) { Arrays.sort(array); }
    public static void parallelSort(Comparable<?>[] array, int from, int to) { Arrays.sort(array, from, to); }
    public static <T> void parallelSort(T[] array, Comparator<T> order) { Arrays.sort(array, order); }

    public static <T> void parallelSort(T[] array, int from, int to, Comparator<T> order) {
        Arrays.sort(array, from, to, order);
    }

    public static <T> void parallelPrefix(T[] array, BinaryOperator<T> op) {
        parallelPrefix(array, 0, array.length, op);
    }
    public static void parallelPrefix(int[] array, IntBinaryOperator op) { parallelPrefix(array, 0, array.length, op); }
    public static void parallelPrefix(long[] array, LongBinaryOperator op) {
        parallelPrefix(array, 0, array.length, op);
    }
    public static void parallelPrefix(double[] array, DoubleBinaryOperator op) {
        parallelPrefix(array, 0, array.length, op);
    }

    public static <T> void parallelPrefix(T[] array, int from, int to, BinaryOperator<T> op) {
        Objects.requireNonNull(op);
        rangeCheck(array.length, from, to);
        while (++from < to) array[from] = op.apply(array[from - 1], array[from]);
    }

    public static void parallelPrefix(int[] array, int from, int to, IntBinaryOperator op) {
        Objects.requireNonNull(op);
        rangeCheck(array.length, from, to);
        while (++from < to) array[from] = op.applyAsInt(array[from - 1], array[from]);
    }

    public static void parallelPrefix(long[] array, int from, int to, LongBinaryOperator op) {
        Objects.requireNonNull(op);
        rangeCheck(array.length, from, to);
        while (++from < to) array[from] = op.applyAsLong(array[from - 1], array[from]);
    }

    public static void parallelPrefix(double[] array, int from, int to, DoubleBinaryOperator op) {
        Objects.requireNonNull(op);
        rangeCheck(array.length, from, to);
        while (++from < to) array[from] = op.applyAsDouble(array[from - 1], array[from]);
    }
}
