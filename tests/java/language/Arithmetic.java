public class Arithmetic {
    static int[] ints = {0, 1, -1, 7, -7, 33, 65536, Integer.MAX_VALUE, Integer.MIN_VALUE};
    static long[] longs = {0, 1, -1, 10, -4294967296L, 65, 1234567890123L, Long.MAX_VALUE, Long.MIN_VALUE};

    public static void main(String[] args) {
        for (int a : ints) {
            int hash = 0;
            for (int b : ints) {
                int[] all = {a + b, a - b, a * b, b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, a << b, a >> b, a >>> b,
                        a & b, a | b, a ^ b, -a, ~a};
                for (int each : all) hash = hash * 31 + each;
                hash += (a < b ? 1 : 0) + (a <= b ? 2 : 0) + (a == b ? 4 : 0);
            }
            System.out.println(
                    hash + " " + (byte) a + " " + (short) a + " " + (int) (char) a + " " + a % 5 + " " + a / -2);
        }
        for (long a : longs) {
            long hash = 0;
            for (long b : longs) {
                int n = (int) b;
                long[] all = {a + b, a - b, a * b, b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, a << n, a >> b, a >>> n,
                        a & b, a | n, a ^ b, -a, n << a, n * a};
                for (long each : all) hash = hash * 31 + each;
                hash += Long.compare(a, b);
            }
            System.out.println(hash + " " + (int) a + " " + Long.toString(a, 36) + " " + Long.toHexString(a) + " "
                    + Long.toUnsignedString(a, 7));
        }
        byte small = (byte) 200;
        small >>>= 1;
        char letter = 'a';
        letter *= 1000;
        int i = 5;
        i = i++ + ++i * i--;
        ints[i = 2] += i++ + (ints[2] = 9);
        longs[1] <<= longs[5]++;
        System.out.println(small + " " + (int) letter + " " + i + " " + ints[2] + " " + longs[1] + " " + longs[5]);
        System.out.println(Integer.parseInt("-zz", 36) + " " + Integer.toBinaryString(-5) + " "
                + Long.parseLong("-9223372036854775808"));
    }
}
