import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.util.Random;

/** Doubles and floats as text, and back. The arguments are a number of rounds and a seed. */
public class Reals {
    static final String[] PIECES = {"0", "1", "9", "00", ".", ".", "e", "E", "p", "P", "x", "0x", "0X", "-", "+", " ",
        "\n", "f", "D", "a", "NaN", "Infinity", "N", "99999999999", "2147483647", "1074", "324", "308",
        "fffffffffffff8", "0000000000000000000", "\u0661", "\u0010", "\u0145", "@", "`"};

    static Random random;
    static DecimalFormat cents = new DecimalFormat("0.00"), scientific = new DecimalFormat("0.#E0");

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 40;
        random = new Random(args.length > 1 ? Long.parseLong(args[1]) : 1);
        for (double value : new double[] {0, -0.0, 0.001, 9.99e-4, 9999999, 1e7, 2e23, 1e23, 8.41e21, 0x1p62, 0x1p63,
                 0x1p-44, 0x1p-1022, 2.82879384806159E17, 1e-321, 0.125, 0.135, 2.675, 2.5e10, Double.MAX_VALUE,
                 Double.NaN, Double.NEGATIVE_INFINITY}) {
            print(value);
        }
        for (int bits = 1; bits < 24; bits++) {
            print(Double.longBitsToDouble(bits));
            print(Float.intBitsToFloat(bits));
        }
        for (double value : new double[] {0, 1e23, 0x1p53, Double.MAX_VALUE}) readMidpoint(value, Math.ulp(value));
        for (float value : new float[] {0, 1, Float.MAX_VALUE}) readMidpoint(value, Math.ulp(value));
        read("z".repeat(1000));
        read(" y" + "z".repeat(999));
        for (int round = 0; round < rounds; round++) round(round);
    }

    static void round(int round) {
        double any = Double.longBitsToDouble(random.nextLong());
        float anyFloat = Float.intBitsToFloat(random.nextInt());
        print(any);
        print(anyFloat);
        print(Math.scalb(1.0, round * 53 % 2098 - 1074));
        print(Math.scalb(1f, round * 7 % 277 - 149));
        // The older JDKs' sums overflow near the ends of these ranges.
        print(Math.scalb(1 + random.nextDouble(), random.nextInt(110) - 20));
        print(Math.scalb(1 + random.nextFloat(), random.nextInt(140) - 50));
        print(Math.scalb((double) someLong(), random.nextInt(140) - 80));
        print(Double.parseDouble(someLong() + "e" + (random.nextInt(50) - 25)));
        print(random.nextInt(100_000) / 1000.0);
        read(someLong() + "." + Math.abs(someLong()) + "e" + (random.nextInt(720) - 370));
        read("0x" + Long.toHexString(someLong()) + ".8p" + (random.nextInt(2300) - 1200 >> random.nextInt(4)));
        StringBuilder jumble = new StringBuilder(random.nextInt(4) == 0 ? "0x" : "");
        for (int left = random.nextInt(7); left > 0; left--) jumble.append(PIECES[random.nextInt(PIECES.length)]);
        read(jumble.toString());
        if (round % 8 == 0 && Double.isFinite(any)) readMidpoint(Math.abs(any), Math.ulp(any));
        if (round % 8 == 4 && Float.isFinite(anyFloat)) readMidpoint(Math.abs(anyFloat), Math.ulp(anyFloat));
    }

    static long someLong() { return random.nextLong() >> random.nextInt(64); }

    static void print(double value) {
        String text = Double.toString(value);
        System.out.print(text + " " + Double.doubleToLongBits(Double.parseDouble(text)) + " ");
        if (Double.isFinite(value)) System.out.print(BigDecimal.valueOf(value) + " " + scientific.format(value) + " ");
        System.out.println(Math.abs(value) < 1e30 ? cents.format(value) : "");
    }

    static void print(float value) {
        System.out.println(value + " " + Float.floatToIntBits(Float.parseFloat(Float.toString(value))));
    }

    /** A tie, the least steps to each side of it, and shorter numbers near it. */
    static void readMidpoint(double value, double gap) {
        BigDecimal tie = new BigDecimal(value).add(new BigDecimal(gap).multiply(new BigDecimal("0.5")));
        BigDecimal step = tie.ulp().movePointLeft(random.nextInt(400));
        read(tie.toPlainString());
        read(tie.add(step).toString());
        read(tie.subtract(step).toString());
        read(tie.round(new MathContext(8 + random.nextInt(20), RoundingMode.UP)).toString());
        read(tie.round(new MathContext(8 + random.nextInt(20), RoundingMode.DOWN)).toString());
    }

    static void read(String text) {
        try {
            System.out.println(Double.toHexString(Double.parseDouble(text)) + " " + Float.parseFloat(text));
        } catch (NumberFormatException refusal) {
            System.out.println(refusal.getMessage());
        }
    }
}
