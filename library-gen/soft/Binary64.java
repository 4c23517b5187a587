package soft;

/**
 * Takes doubles apart and puts them together. A double travels as its bits, in a long.
 *
 * <p>In between, a magnitude is {@code significand × 2^(exponent - 1075)}: the exponent is biased as in the format,
 * and the significand is a whole number.
 */
final class Binary64 {
  static final long SIGN = Long.MIN_VALUE;
  static final long MAGNITUDE = Long.MAX_VALUE;
  static final long INFINITY = 0x7FF0_0000_0000_0000L;
  static final long NAN = 0x7FF8_0000_0000_0000L;
  /** Set in every NaN that arithmetic gives. */
  static final long QUIET = NAN - INFINITY;
  static final int FRACTION_BITS = 52;
  static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  /** The exponent at which a significand counts in ones. */
  static final int UNIT_EXPONENT = 1075;
  /** The bits that lie beneath a significand whose leading one is at bit 61. */
  static final int GUARD_BITS = 9;

  private static final int INFINITE_EXPONENT = 0x7FF;

  private Binary64() {}

  /** Of a finite magnitude other than zero. It is below 1 for a subnormal, to match {@link #significand}. */
  static int exponent(long magnitude) {
    int field = (int) (magnitude >>> FRACTION_BITS);
    return field != 0 ? field : 64 - FRACTION_BITS - Bits.leadingZeros(magnitude);
  }

  /** Of a finite magnitude other than zero, with its leading one at bit 52. */
  static long significand(long magnitude, int exponent) {
    return exponent > 0 ? magnitude & HIDDEN_BIT - 1 | HIDDEN_BIT : magnitude << 1 - exponent;
  }

  /** The nearest double's magnitude. The significand is unsigned and not zero; its lowest bit may be sticky. */
  static long round(long significand, int exponent) {
    int zeros = Bits.leadingZeros(significand);
    exponent += 63 - FRACTION_BITS - zeros;
    if (exponent >= INFINITE_EXPONENT) {
      return INFINITY;
    }
    int excess = 2;
    if (exponent < 1) {
      excess += 1 - exponent;
      exponent = 1;
    }
    long rounded = Bits.roundOff(Bits.shiftRightSticky(significand << zeros, excess), GUARD_BITS);
    // The hidden bit adds the missing 1 to the exponent, and a carry out of the rounding one more.
    return ((long) (exponent - 1) << FRACTION_BITS) + rounded;
  }
}
