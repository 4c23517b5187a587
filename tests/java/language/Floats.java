public class Floats {
    static double[] doubles = {
            0.0, -0.0, 1.5, -2.5, 0.1, 1e300, -1e19, 3e9, 4.9e-324, Double.NaN, Double.POSITIVE_INFINITY};

    static int comparisons(double a, double b) {
        float x = (float) a, y = (float) b;
        boolean[] all = {a<b, a <= b, a> b, a >= b, a == b, a != b, !(a < b), !(a >= b), x<y, !(x <= y), x> y, x == y};
        int bits = 0;
        for (boolean each : all) bits = bits * 2 + (each ? 1 : 0);
        return bits;
    }

    public static void main(String[] args) {
        for (double a : doubles) {
            long hash = 0;
            for (double b : doubles) {
                float x = (float) a, y = (float) b;
                for (double each :
                        new double[] {a + b, a - b, a * b, a / b, -a, x + y, x - y, x * y, x / y, -x, x % 0.7f}) {
                    hash = hash * 31 + Double.doubleToLongBits(each);
                }
                hash = hash * 31 + comparisons(a, b);
            }
            System.out.println(hash + " " + (int) a + " " + (long) a + " " + (int) (float) a + " " + (long) (float) a
                    + " " + (byte) a + " " + (int) (char) a);
        }
        long big = 0x7FFFFFBFFFFFFFFFL;
        System.out.println(Float.floatToIntBits(big) + " " + Float.floatToIntBits(16777217 + args.length) + " "
                + Double.doubleToLongBits(big));
        System.out.println(Double.doubleToLongBits(doubles[3] % doubles[4]) + " " + (doubles[2] % doubles[0] != 1));
    }
}
