import java.math.*;
import java.util.*;

public class Numbers {
    static void show(Object... all) { System.out.println(Arrays.toString(all)); }

    public static void main(String[] args) {
        BigInteger big = BigInteger.ONE;
        for (int i = 1; i <= 300; i++) big = big.multiply(BigInteger.valueOf(i));
        show(big.pow(9).mod(BigInteger.TEN.pow(700).add(BigInteger.ONE)), big.sqrt().toString(36),
                big.gcd(BigInteger.TWO.pow(400)).bitLength(), big.modPow(big, new BigInteger("1000000007")),
                BigInteger.valueOf(97).nextProbablePrime());
        BigDecimal third = BigDecimal.ONE.divide(new BigDecimal(3), 30, RoundingMode.HALF_EVEN);
        show(third, new BigDecimal(0.1), new BigDecimal("2").sqrt(MathContext.DECIMAL64), third.doubleValue(),
                new BigDecimal("1.50E+5").stripTrailingZeros().toPlainString(),
                BigDecimal.valueOf(2.675).setScale(2, RoundingMode.HALF_UP));
        for (double x :
                new double[] {0, -0.0, 0.5, 1, -1, 2, 10, 1000, 1e22, Math.PI, Double.NaN, Double.POSITIVE_INFINITY}) {
            show(Math.sin(x), Math.cos(x), Math.tan(x), Math.exp(x), Math.log(x), Math.log10(x), Math.pow(x, 3),
                    Math.pow(2, x), Math.pow(x, -0.5), Math.sqrt(x), Math.hypot(x, 1), StrictMath.log(x));
            show((float) Math.asin(x), (float) Math.acos(x), (float) Math.atan(x), (float) Math.atan2(x, -2),
                    (float) Math.sinh(x), (float) Math.cosh(x), (float) Math.tanh(x), (float) Math.expm1(x),
                    (float) Math.log1p(x), (float) Math.cbrt(x));
            show(Math.round(x * 2.5), Math.rint(x * 2.5), Math.floor(-x), Math.ceil(x), Math.signum(x),
                    Math.max(x, -0.0), Math.ulp(x), Math.IEEEremainder(x, 4), Math.toDegrees(x));
        }
        show(Math.floorMod(-7, 3), Math.floorDiv(-7L, 2), Integer.bitCount(-9), Long.reverse(6),
                Integer.highestOneBit(99), Integer.valueOf(127) == Integer.valueOf(127), Integer.decode("0x1F"),
                Math.fma(2, 3, 4.5), Math.random() < 1);
        try {
            Math.multiplyExact(1 << 20, 1 << 20);
        } catch (ArithmeticException e) {
            show(e);
        }
    }
}
