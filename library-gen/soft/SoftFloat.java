package soft;

import static soft.Binary64.MAGNITUDE;
import static soft.Binary64.UNIT_EXPONENT;

/** Conversions to and from IEEE 754 binary32. A float travels as its bits, in an int. */
final class SoftFloat {
  private static final int SIGN = Integer.MIN_VALUE;
  private static final int INFINITY = 0x7F80_0000;
  private static final int NAN = 0x7FC0_0000;
  private static final int INFINITE_EXPONENT = 0xFF;
  private static final int FRACTION_BITS = 23;
  /** How much more fraction a double has, and how much more bias. */
  private static final int EXTRA_BITS = Binary64.FRACTION_BITS - FRACTION_BITS;
  private static final int EXTRA_BIAS = 1023 - 127;
  /** A subnormal float counts in units of 2^-149. */
  private static final int SUBNORMAL_POWER = -149;

  private SoftFloat() {}

  static long toDouble(int a) {
    int magnitude = a & ~SIGN;
    long wide = (long) magnitude << EXTRA_BITS;
    if (magnitude >= INFINITY) {
      wide |= magnitude == INFINITY ? Binary64.INFINITY : Binary64.NAN;
    } else if (magnitude >= 1 << FRACTION_BITS) {
      wide += (long) EXTRA_BIAS << Binary64.FRACTION_BITS;
    } else if (magnitude != 0) {
      wide = Binary64.round(magnitude, UNIT_EXPONENT + SUBNORMAL_POWER);
    }
    return a < 0 ? wide | Binary64.SIGN : wide;
  }

  static int fromDouble(long a) {
    int sign = a < 0 ? SIGN : 0;
    a &= MAGNITUDE;
    int exponent = (int) (a >>> Binary64.FRACTION_BITS) - EXTRA_BIAS;
    if (exponent >= INFINITE_EXPONENT) {
      return a > Binary64.INFINITY ? NAN : sign | INFINITY;
    }
    // A zero or subnormal double has no hidden bit, but is shifted out of sight with or without one.
    a = Binary64.significand(a, 1);
    if (exponent < 1) {
      a = Bits.shiftRightSticky(a, 1 - exponent);
      exponent = 1;
    }
    return sign | (exponent - 1 << FRACTION_BITS) + (int) Bits.roundOff(a, EXTRA_BITS);
  }

  static int fromLong(long value) {
    // Rounding twice could go wrong, so what a double cannot hold is first folded into a sticky bit that it can.
    if (value << 10 >> 10 != value && ((int) value & 0x7FF) != 0) {
      value = value & ~0x7FF | 0x800;
    }
    return fromDouble(SoftDouble.fromLong(value));
  }
}
