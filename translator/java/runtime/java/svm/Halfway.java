package java.svm;

/** Settles on which side of the midpoint of two neighbouring doubles a text lies, by writing the midpoint in full. */
final class Halfway {
    private static final int BILLION = 1_000_000_000;

    /** A midpoint has at most 768 digits. */
    private static final int GROUPS = 86;

    /** So many fives or twos, times a group, fit a long. */
    private static final int STEP = 13;

    private Halfway() {}

    /**
     * Has the sign of the digits from `start` to `end`, less `odd` times two to the `power`. The two are so close that
     * the places of their first digits need not be known: they differ only if one starts with 1 and the other with 9.
     */
    static int compare(char[] text, int start, int end, long odd, int power) {
        // Groups of nine digits, the lowest first. Halving gives the same digits as multiplying by five.
        int[] groups = new int[GROUPS];
        int count = 0;
        for (; odd != 0; odd /= BILLION) groups[count++] = (int) (odd % BILLION);
        for (int left = Math.abs(power); left > 0; left -= STEP) {
            int step = Math.min(left, STEP);
            long factor = power < 0 ? PowerOfTen.FIVES[step] : 1 << step, carry = 0;
            for (int at = 0; at < count || carry != 0; at++) {
                carry += groups[at] * factor;
                long higher = carry / BILLION;
                groups[at] = (int) carry - (int) higher * BILLION;
                carry = higher;
                if (at == count) count++;
            }
        }
        while (text[start] <= '0') start++;
        int unit = BILLION / 10;
        while (unit > groups[count - 1]) unit /= 10;
        for (int at = start; at < end || count > 0; at++) {
            int written = at < end ? text[at] - '0' : 0;
            if (written < 0) continue;
            int difference = written - (count > 0 ? groups[count - 1] / unit % 10 : 0);
            if (difference != 0) return at == start && Math.abs(difference) == 8 ? -difference : difference;
            if ((unit /= 10) == 0) {
                unit = BILLION / 10;
                count--;
            }
        }
        return 0;
    }
}
