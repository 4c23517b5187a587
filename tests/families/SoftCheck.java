package soft;

import java.util.Random;

/** Compares the soft arithmetic with this JVM's own, on edge and seeded random operands. Prints each difference. */
final class SoftCheck {
  private static final Random RANDOM = new Random(2008);
  private static final int[] EDGE_EXPONENTS = {
          0, 0, 1, 2, 52, 873, 874, 896, 897, 1022, 1023, 1054, 1086, 1150, 2046, 2047};
  private static int differences;

  private SoftCheck() {}

  public static void main(String[] arguments) {
    int rounds = Integer.parseInt(arguments[0]);
    for (int round = 0; round < rounds && differences < 20; round++) {
      long a = randomDouble();
      checkDoubles(a, RANDOM.nextInt(3) == 0 ? near(a) : randomDouble());
      checkLongs(randomLong(), randomLong());
    }
    System.out.println(differences + " differences");
  }

  /** Runs of ones and zeros reach the carries and ties that uniform bits almost never do. */
  private static long randomBits() {
    return switch (RANDOM.nextInt(6)) {
      case 0 -> 0;
      case 1 -> (1L << RANDOM.nextInt(64)) - (1L << RANDOM.nextInt(64)) + RANDOM.nextInt(3) - 1;
      case 2 -> 1L << RANDOM.nextInt(64) | 1L << RANDOM.nextInt(64) | 1L << RANDOM.nextInt(64);
      case 3 -> RANDOM.nextLong() << RANDOM.nextInt(64);
      default -> RANDOM.nextLong();
    };
  }

  private static long randomLong() {
    return RANDOM.nextBoolean() ? randomBits() : randomBits() >> RANDOM.nextInt(64);
  }

  private static long randomDouble() {
    long exponent = switch (RANDOM.nextInt(3)) {
      case 0 -> EDGE_EXPONENTS[RANDOM.nextInt(EDGE_EXPONENTS.length)];
      case 1 -> 860 + RANDOM.nextInt(300);
      default -> RANDOM.nextInt(2048);
    };
    return RANDOM.nextLong() << 63 | exponent << 52 | randomLong() & (1L << 52) - 1;
  }

  private static long near(long a) {
    return (a ^ RANDOM.nextLong() << 63) + (randomBits() >> 5 + RANDOM.nextInt(59));
  }

  private static void checkDoubles(long a, long b) {
    double x = Double.longBitsToDouble(a);
    double y = Double.longBitsToDouble(b);
    expectDouble("add", a, b, x + y, SoftDouble.add(a, b));
    expectDouble("multiply", a, b, x * y, SoftDouble.multiply(a, b));
    expectDouble("divide", a, b, x / y, SoftDouble.divide(a, b));
    expectDouble("squareRoot", a, 0, Math.sqrt(x), SoftDouble.squareRoot(a));
    expect("compare", a, b, x < y ? -1 : x > y ? 1 : x == y ? 0 : 7, SoftDouble.compare(a, b, 7));
    expect("toLong", a, 0, (long) x, SoftDouble.toLong(a));
    expect("toInt", a, 0, (int) x, SoftDouble.toInt(a));
    expectFloat("fromDouble", a, (float) x, SoftFloat.fromDouble(a));
    int narrow = Float.floatToRawIntBits((float) y);
    expectDouble("toDouble", narrow, 0, (float) y, SoftFloat.toDouble(narrow));
  }

  private static void checkLongs(long a, long b) {
    if (b != 0) {
      expect("long divide", a, b, a / b, SoftLong.divide(a, b));
    }
    expectDouble("double fromLong", a, 0, (double) a, SoftDouble.fromLong(a));
    expectFloat("float fromLong", a, (float) a, SoftFloat.fromLong(a));
  }

  private static void expectDouble(String name, long a, long b, double expected, long actual) {
    expect(name, a, b, Double.doubleToLongBits(expected), Double.doubleToLongBits(Double.longBitsToDouble(actual)));
  }

  private static void expectFloat(String name, long a, float expected, int actual) {
    expect(name, a, 0, Float.floatToIntBits(expected), Float.floatToIntBits(Float.intBitsToFloat(actual)));
  }

  private static void expect(String name, long a, long b, long expected, long actual) {
    if (expected != actual) {
      differences++;
      System.out.printf("%s %016x %016x: expected %016x, got %016x%n", name, a, b, expected, actual);
    }
  }
}
