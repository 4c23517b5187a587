import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every initialiser here runs at translation, and must compute what `java` does. */
public class Computing {
    static void show(Object... values) { System.out.println(Arrays.deepToString(values)); }

    static long mix(long sum, long value) { return Long.rotateLeft(sum * 31, 5) ^ value; }

    static class Ints {
        static long sum;

        static {
            int[] edges = {0, 1, -1, 7, -33, 65535, 1 << 24 | 1, Integer.MAX_VALUE, Integer.MIN_VALUE};
            for (int a : edges) {
                for (int b : edges) {
                    int[] results = {a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b,
                        b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, a < b ? 1 : a <= b ? 2 : 3, a > b ? 1 : a >= b ? 2 : 3};
                    sum = mix(sum, Arrays.hashCode(results));
                }
                int[] results = {-a, (byte) a, (char) a, (short) a, Float.hashCode(a), Double.hashCode(-a), ++a};
                sum = mix(sum, Arrays.hashCode(results));
            }
        }
    }

    static class Longs {
        static long sum;

        static {
            long[] edges = {0, -1, 65, 1L << 32, (1L << 60) + (1L << 36) + 1, Long.MAX_VALUE, Long.MIN_VALUE};
            for (long a : edges) {
                for (long b : edges) {
                    long[] results = {a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b,
                        b == 0 ? 0 : a / b, b == 0 ? 0 : a % b, Long.compare(a, b)};
                    for (long result : results) sum = mix(sum, result);
                }
                long[] results = {-a, (int) a, Float.hashCode(a), Float.hashCode(-a), Double.hashCode(a)};
                for (long result : results) sum = mix(sum, result);
            }
        }
    }

    static class Reals {
        static long sum;
        static final double[] KEPT = {-0.0, Double.NaN, Double.MIN_VALUE, Math.sqrt(2), Math.log(3), Math.pow(2, 0.5)};
        static final float[] FLOATS = {-0f, 1f / 3, Float.NEGATIVE_INFINITY};

        static {
            double[] edges = {-0.0, 0.1, -2.5, 3e9, -1e19, 1e300, 1e-45, Double.POSITIVE_INFINITY, Double.NaN};
            for (double a : edges) {
                for (double b : edges) {
                    float x = (float) a, y = (float) b;
                    double[] results = {a + b, a - b, a * b, a / b, a % b, x + y, x - y, x * y, x / y, x % y};
                    for (double result : results) sum = sum * 31 + Double.doubleToLongBits(result);
                    sum = mix(sum, (a < b ? 1 : 0) + (a > b ? 2 : 0) + (a == b ? 4 : 0) + (x <= y ? 8 : 0));
                }
                sum = mix(mix(mix(mix(sum, (int) a), (long) a), (char) a), Double.doubleToLongBits(-a));
            }
        }
    }

    /** Assignments whose value is used need each form of dup. */
    static class Shuffles {
        static final Shuffles ONE = new Shuffles();
        static final long[] LONGS = new long[2];
        static final byte[] BYTES = {127, 0};
        static long total = LONGS[1] += ONE.wide += BYTES[1] = ++BYTES[0];
        static int small = ONE.narrow++ + ONE.narrow--;
        static final char[][][] CUBE = new char[2][1][];

        long wide = 3;
        int narrow = 4;
    }

    static class Catches {
        static final List<String> LOG = new ArrayList<>();

        static {
            int[] none = null, two = {0, 0};
            for (int way = 0; way < 6; way++) {
                try {
                    switch (way) {
                        case 0 -> two[0] = none.length;
                        case 1 -> two[2] = 1;
                        case 2 -> two[0] = 1 / two[1];
                        case 3 -> two[0] = Integer.parseInt("x");
                        case 4 -> two[0] = (int) (1L % two[1]);
                        default -> throw new IllegalStateException("own", new Error());
                    }
                } catch (NullPointerException e) {
                    LOG.add(e.getClass().getSimpleName());
                } catch (RuntimeException e) {
                    LOG.add(e.toString());
                } finally {
                    synchronized (LOG) {
                        LOG.add("finally");
                    }
                }
            }
        }
    }

    enum Operator {
        ADD("+", (a, b) -> a + b),
        MAX("max", Math::max) {
            @Override
            String describe() { return "the " + super.describe(); }
        };

        static final Map<String, Operator> BY_SIGN = new HashMap<>();

        static {
            for (Operator each : values()) BY_SIGN.put(each.sign, each);
        }

        final String sign;
        final IntBinaryOperator function;

        Operator(String sign, IntBinaryOperator function) {
            this.sign = sign;
            this.function = function;
        }

        String describe() { return sign; }
    }

    record Point(int x, long y) {}

    static class Tables {
        static final Set<Operator> ALL = EnumSet.allOf(Operator.class);
        static final Map<Operator, String> NAMES = new EnumMap<>(Map.of(Operator.MAX, Operator.MAX.describe()));
        static final Set<String> WORDS = Set.of("one", "two", "three");
        static final Map<Point, Character> POINTS = Map.of(new Point(1, 2), 'a', new Point(3, 4), 'b');
        static final List<Integer> ODD =
                IntStream.range(0, 9).filter(n -> n % 2 > 0).boxed().collect(Collectors.toList());
        static final int APPLIED = Operator.MAX.function.applyAsInt(3, 4);
        static final String TEXT =
                new StringBuilder("é").append(1L << 40).append(new Point(5, 6)).reverse().toString();
        static final byte[] ENCODED = "plain text, then é".getBytes();
        static final BigInteger LARGE = BigInteger.TWO.pow(100).subtract(new BigInteger("123456789012345678901"));
        static final BigDecimal RATE = new BigDecimal("0.0425").multiply(BigDecimal.TEN);
        static final int CHOSEN = switch (Operator.valueOf("MAX")) {
            case ADD -> 1;
            case MAX -> 2;
        };
    }

    public static void main(String[] args) {
        show(Ints.sum, Longs.sum, Reals.sum, Reals.KEPT, Reals.FLOATS);
        show(Shuffles.LONGS, Shuffles.BYTES, Shuffles.total, Shuffles.small, Shuffles.ONE.wide, Shuffles.CUBE);
        show(Catches.LOG, new TreeMap<>(Operator.BY_SIGN), Operator.BY_SIGN.get("+").function.applyAsInt(1, 2));
        show(Tables.ALL, Tables.NAMES, new TreeSet<>(Tables.WORDS), Tables.WORDS.contains("two"), Tables.ODD);
        show(Tables.POINTS.get(new Point(3, 4)), Tables.APPLIED, Tables.TEXT, Tables.ENCODED);
        show(Tables.LARGE, Tables.RATE, Tables.CHOSEN, Tables.RATE.setScale(700).stripTrailingZeros());
    }
}
