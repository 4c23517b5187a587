package java.util;

import java.svm.Reinterpret;

/**
 * What Arrays.sort calls for primitives, under the JDK's name. Every sort of primitives gives the same result, so this
 * is Hoare's plain quicksort, a fraction of the size and free of threads. It recurses only into the smaller part. Other
 * types are sorted as int or long keys, or by counting, so that a large array needs no second one.
 */
final class DualPivotQuicksort {
    private static final int SHORT_RUN = 16;
    private static final int BYTE_VALUES = 1 << 8, CHAR_VALUES = 1 << 16;
    private static int seed;

    private DualPivotQuicksort() {}

    static void sort(int[] array, int parallelism, int low, int high) { sort(array, low, high); }
    static void sort(long[] array, int parallelism, int low, int high) { sort(array, low, high); }

    static void sort(byte[] array, int low, int high) {
        int[] counts = new int[BYTE_VALUES];
        for (int i = low; i < high; i++) counts[array[i] - Byte.MIN_VALUE]++;
        for (int key = 0; low < high; key++) {
            while (counts[key]-- > 0) array[low++] = (byte) (key + Byte.MIN_VALUE);
        }
    }

    static void sort(char[] array, int low, int high) {
        if (high - low < CHAR_VALUES) {
            int[] keys = new int[high - low];
            for (int i = low; i < high; i++) keys[i - low] = array[i];
            sort(keys, 0, keys.length);
            for (int i = low; i < high; i++) array[i] = (char) keys[i - low];
            return;
        }
        int[] counts = new int[CHAR_VALUES];
        for (int i = low; i < high; i++) counts[array[i]]++;
        for (int key = 0; low < high; key++) {
            while (counts[key]-- > 0) array[low++] = (char) key;
        }
    }

    /** With their signs flipped, shorts compare as chars do. */
    static void sort(short[] array, int low, int high) {
        for (int i = low; i < high; i++) array[i] ^= Short.MIN_VALUE;
        sort(Reinterpret.asChars(array), low, high);
        for (int i = low; i < high; i++) array[i] ^= Short.MIN_VALUE;
    }

    // With a negative number's other bits flipped, the bits compare as the numbers do. That puts each NaN at the end
    // that its sign says, so the NaNs are first moved out of the way.

    static void sort(float[] array, int parallelism, int low, int high) {
        int[] bits = Reinterpret.asInts(array);
        for (int i = high - 1; i >= low; i--) {
            if (array[i] == array[i]) continue;
            int nan = bits[i];
            bits[i] = bits[--high];
            bits[high] = nan;
        }
        for (int i = low; i < high; i++) bits[i] ^= bits[i] >> 31 >>> 1;
        sort(bits, low, high);
        for (int i = low; i < high; i++) bits[i] ^= bits[i] >> 31 >>> 1;
    }

    static void sort(double[] array, int parallelism, int low, int high) {
        long[] bits = Reinterpret.asLongs(array);
        for (int i = high - 1; i >= low; i--) {
            if (array[i] == array[i]) continue;
            long nan = bits[i];
            bits[i] = bits[--high];
            bits[high] = nan;
        }
        for (int i = low; i < high; i++) bits[i] ^= bits[i] >> 63 >>> 1;
        sort(bits, low, high);
        for (int i = low; i < high; i++) bits[i] ^= bits[i] >> 63 >>> 1;
    }

    /** A pseudo-random place, so that no ordinary pattern in the data makes the sort quadratic. */
    private static int pick(int low, int high) {
        seed = seed * 1664525 + 1013904223; // The generator of Numerical Recipes.
        return low + (seed >>> 4) % (high - low);
    }

    private static void sort(int[] array, int low, int high) {
        while (high - low > SHORT_RUN) {
            int pivot = array[pick(low, high)];
            int left = low;
            int right = high - 1;
            while (left <= right) {
                while (array[left] < pivot) left++;
                while (array[right] > pivot) right--;
                if (left > right) break;
                int moved = array[left];
                array[left++] = array[right];
                array[right--] = moved;
            }
            if (right - low < high - left) {
                sort(array, low, right + 1);
                low = left;
            } else {
                sort(array, left, high);
                high = right + 1;
            }
        }
        for (int next = low + 1; next < high; next++) {
            int value = array[next];
            int at = next;
            for (; at > low && array[at - 1] > value; at--) array[at] = array[at - 1];
            array[at] = value;
        }
    }

    private static void sort(long[] array, int low, int high) {
        while (high - low > SHORT_RUN) {
            long pivot = array[pick(low, high)];
            int left = low;
            int right = high - 1;
            while (left <= right) {
                while (array[left] < pivot) left++;
                while (array[right] > pivot) right--;
                if (left > right) break;
                long moved = array[left];
                array[left++] = array[right];
                array[right--] = moved;
            }
            if (right - low < high - left) {
                sort(array, low, right + 1);
                low = left;
            } else {
                sort(array, left, high);
                high = right + 1;
            }
        }
        for (int next = low + 1; next < high; next++) {
            long value = array[next];
            int at = next;
            for (; at > low && array[at - 1] > value; at--) array[at] = array[at - 1];
            array[at] = value;
        }
    }
}
