package java.util;

/**
 * What Arrays.sort calls for primitives, under the JDK's name. Every sort of primitives gives the same result, so this
 * is a plain quicksort, a fraction of the size and free of threads. It recurses only into the smaller part. Other types
 * are sorted as int or long keys.
 */
final class DualPivotQuicksort {
    private static final int SHORT_RUN = 16;
    private static int seed;

    private DualPivotQuicksort() {}

    static void sort(int[] array, int parallelism, int low, int high) { sort(array, low, high); }
    static void sort(long[] array, int parallelism, int low, int high) { sort(array, low, high); }

    static void sort(byte[] array, int low, int high) {
        int[] keys = new int[high - low];
        for (int i = low; i < high; i++) keys[i - low] = array[i];
        sort(keys, 0, keys.length);
        for (int i = low; i < high; i++) array[i] = (byte) keys[i - low];
    }

    static void sort(char[] array, int low, int high) {
        int[] keys = new int[high - low];
        for (int i = low; i < high; i++) keys[i - low] = array[i];
        sort(keys, 0, keys.length);
        for (int i = low; i < high; i++) array[i] = (char) keys[i - low];
    }

    static void sort(short[] array, int low, int high) {
        int[] keys = new int[high - low];
        for (int i = low; i < high; i++) keys[i - low] = array[i];
        sort(keys, 0, keys.length);
        for (int i = low; i < high; i++) array[i] = (short) keys[i - low];
    }

    static void sort(float[] array, int parallelism, int low, int high) {
        int[] keys = new int[high - low];
        for (int i = low; i < high; i++) keys[i - low] = ordered(Float.floatToIntBits(array[i]));
        sort(keys, 0, keys.length);
        for (int i = low; i < high; i++) array[i] = Float.intBitsToFloat(ordered(keys[i - low]));
    }

    static void sort(double[] array, int parallelism, int low, int high) {
        long[] keys = new long[high - low];
        for (int i = low; i < high; i++) keys[i - low] = ordered(Double.doubleToLongBits(array[i]));
        sort(keys, 0, keys.length);
        for (int i = low; i < high; i++) array[i] = Double.longBitsToDouble(ordered(keys[i - low]));
    }

    // Bits that compare as their floating-point value does, with NaN last. Each is its own inverse.
    private static int ordered(int bits) { return bits < 0 ? bits ^ Integer.MAX_VALUE : bits; }
    private static long ordered(long bits) { return bits < 0 ? bits ^ Long.MAX_VALUE : bits; }

    /** A pseudo-random place, so that no ordinary pattern in the data makes the sort quadratic. */
    private static int pick(int low, int high) {
        seed = seed * 1664525 + 1013904223;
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
