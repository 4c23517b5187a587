package jdk.internal.util;

import java.svm.Vm;
import java.util.Collection;
import java.util.Objects;
import jdk.internal.misc.Unsafe;

/** Plain loops in place of the JDK's, which read arrays through Unsafe. */
public final class ArraysSupport {
    public static final int SOFT_MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;
    private static final int T_BOOLEAN = 4;

    public static final int LOG2_ARRAY_BYTE_INDEX_SCALE = 0, LOG2_ARRAY_CHAR_INDEX_SCALE = 1;
    public static final int LOG2_ARRAY_SHORT_INDEX_SCALE = 1, LOG2_ARRAY_INT_INDEX_SCALE = 2;
    public static final int LOG2_ARRAY_FLOAT_INDEX_SCALE = 2, LOG2_ARRAY_LONG_INDEX_SCALE = 3;
    public static final int LOG2_ARRAY_DOUBLE_INDEX_SCALE = 3;

    private ArraysSupport() {}

    /** A length to grow to. One that no heap can hold fails when it is allocated. */
    public static int newLength(int length, int leastGrowth, int preferredGrowth) {
        int grown = length + (leastGrowth > preferredGrowth ? leastGrowth : preferredGrowth);
        return grown > 0 ? grown : Integer.MAX_VALUE;
    }

    public static <T> T[] reverse(T[] array) {
        for (int left = 0, right = array.length - 1; left < right; left++, right--) {
            T element = array[left];
            array[left] = array[right];
            array[right] = element;
        }
        return array;
    }

    public static <T> T[] toArrayReversed(Collection<?> collection, T[] array) {
        T[] reversed = reverse(collection.toArray(Vm.newArrayLike(array, 0)));
        if (reversed.length > array.length) return reversed;
        System.arraycopy(reversed, 0, array, 0, reversed.length);
        if (reversed.length < array.length) array[reversed.length] = null;
        return array;
    }

    // Where two ranges first differ, or -1.

    public static int mismatch(boolean[] a, boolean[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(byte[] a, byte[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(char[] a, char[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(short[] a, short[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(int[] a, int[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(long[] a, long[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(float[] a, float[] b, int count) { return mismatch(a, 0, b, 0, count); }
    public static int mismatch(double[] a, double[] b, int count) { return mismatch(a, 0, b, 0, count); }

    public static int mismatch(boolean[] left, int leftAt, boolean[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(byte[] left, int leftAt, byte[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(char[] left, int leftAt, char[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(short[] left, int leftAt, short[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(int[] left, int leftAt, int[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(long[] left, int leftAt, long[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && left[leftAt + i] == right[rightAt + i]) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(float[] left, int leftAt, float[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && Float.compare(left[leftAt + i], right[rightAt + i]) == 0) i++;
        return i < count ? i : -1;
    }

    public static int mismatch(double[] left, int leftAt, double[] right, int rightAt, int count) {
        int i = 0;
        while (i < count && Double.compare(left[leftAt + i], right[rightAt + i]) == 0) i++;
        return i < count ? i : -1;
    }

    /** For buffers: the first element of 2 to the power {@code shift} bytes whose bits differ, or -1. */
    public static int vectorizedMismatch(Object left, long leftAt, Object right, long rightAt, int count, int shift) {
        int mine = Unsafe.locate(left, leftAt);
        int theirs = Unsafe.locate(right, rightAt);
        for (int i = 0; i < count << shift; i++) {
            if (Vm.read8(mine + i) != Vm.read8(theirs + i)) return i >> shift;
        }
        return -1;
    }

    // A hash code, continued over a range.

    public static int hashCode(byte[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + array[i];
        return hash;
    }

    public static int hashCode(char[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + array[i];
        return hash;
    }

    public static int hashCode(short[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + array[i];
        return hash;
    }

    public static int hashCode(int[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + array[i];
        return hash;
    }

    public static int hashCode(Object[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + Objects.hashCode(array[i]);
        return hash;
    }

    /** JDK 21's one method for all of these. The type is numbered as in `newarray`; boolean means unsigned bytes. */
    public static int vectorizedHashCode(Object array, int start, int count, int hash, int type) {
        if (array instanceof int[] ints) return hashCode(ints, start, count, hash);
        if (array instanceof char[] chars) return hashCode(chars, start, count, hash);
        if (array instanceof short[] shorts) return hashCode(shorts, start, count, hash);
        byte[] bytes = (byte[]) array;
        return type == T_BOOLEAN ? hashCodeOfUnsigned(bytes, start, count, hash) : hashCode(bytes, start, count, hash);
    }

    public static int hashCodeOfUnsigned(byte[] array, int start, int count, int hash) {
        for (int i = start; i < start + count; i++) hash = hash * 31 + (array[i] & 0xFF);
        return hash;
    }
}
