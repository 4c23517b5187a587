package soft;

/** Bit operations that the routines share. Like all of this package, it is translated into the library. */
final class Bits {
  private Bits() {}

  /** The zeros above the highest one bit of a value that is not zero. */
  static int leadingZeros(long value) {
    int zeros = 0;
    int word = (int) (value >>> 32);
    if (word == 0) {
      zeros = 32;
      word = (int) value;
    }
    // Doubling, since a shift is a loop on the smallest machines.
    for (; word > 0; word += word) {
      zeros++;
    }
    return zeros;
  }

  /** Shifts right, setting the lowest bit if any one bit is lost, which is all that rounding needs to know. */
  static long shiftRightSticky(long value, int distance) {
    if (distance > 63) {
      return value == 0 ? 0 : 1;
    }
    long kept = value >>> distance;
    return kept << distance == value ? kept : kept | 1;
  }

  /** Drops the lowest bits of a value that is not negative, rounding to nearest and a tie to even. */
  static long roundOff(long value, int dropped) {
    return (value + (1L << dropped - 1) - 1 + (value >>> dropped & 1)) >>> dropped;
  }
}
