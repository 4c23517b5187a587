package soft;

import static soft.Binary64.FRACTION_BITS;
import static soft.Binary64.GUARD_BITS;
import static soft.Binary64.INFINITY;
import static soft.Binary64.MAGNITUDE;
import static soft.Binary64.NAN;
import static soft.Binary64.QUIET;
import static soft.Binary64.SIGN;
import static soft.Binary64.UNIT_EXPONENT;
import static soft.Binary64.exponent;
import static soft.Binary64.round;
import static soft.Binary64.significand;

/** IEEE 754 binary64 arithmetic. Each result is exact to two bits beyond the format, with a sticky bit beneath. */
final class SoftDouble {
  /** How many bits of a quotient or a root are worked out one by one. */
  private static final int RESULT_BITS = 56;
  private static final long MINUS_ONE = 0xBFF0_0000_0000_0000L;

  private SoftDouble() {}

  static long add(long a, long b) {
    long sign = a & SIGN;
    boolean opposite = (a ^ b) < 0;
    long large = a & MAGNITUDE;
    long small = b & MAGNITUDE;
    if (large < small) {
      sign = b & SIGN;
      large = small;
      small = a & MAGNITUDE;
    }
    if (opposite && large == small) {
      return large < INFINITY ? 0 : NAN;
    }
    if (large >= INFINITY || small == 0) {
      return large > INFINITY ? sign | large | QUIET : sign | large;
    }
    int largeExponent = exponent(large);
    int smallExponent = exponent(small);
    large = significand(large, largeExponent) << GUARD_BITS;
    small = Bits.shiftRightSticky(significand(small, smallExponent) << GUARD_BITS, largeExponent - smallExponent);
    return sign | round(opposite ? large - small : large + small, largeExponent - GUARD_BITS);
  }

  static long multiply(long a, long b) {
    long sign = (a ^ b) & SIGN;
    a &= MAGNITUDE;
    b &= MAGNITUDE;
    if (a >= INFINITY || b >= INFINITY) {
      return a > INFINITY || b > INFINITY || a == 0 || b == 0 ? NAN : sign | INFINITY;
    }
    if (a == 0 || b == 0) {
      return sign;
    }
    int aExponent = exponent(a);
    int bExponent = exponent(b);
    long product = productOver2To48(significand(a, aExponent), significand(b, bExponent));
    return sign | round(product, aExponent + bExponent - UNIT_EXPONENT + 48);
  }

  /** The top of the product of two 53-bit numbers, with a sticky bit. They are split at bit 24. */
  private static long productOver2To48(long a, long b) {
    long aLow = a & 0xFFFFFF;
    long bLow = b & 0xFFFFFF;
    a >>>= 24;
    b >>>= 24;
    long low = aLow * bLow;
    long middle = a * bLow + aLow * b + (low >>> 24);
    long top = a * b + (middle >>> 24);
    return (((int) low | (int) middle) & 0xFFFFFF) == 0 ? top : top | 1;
  }

  static long divide(long a, long b) {
    long sign = (a ^ b) & SIGN;
    a &= MAGNITUDE;
    b &= MAGNITUDE;
    if (a > INFINITY || b > INFINITY || a == b && (a == 0 || a == INFINITY)) {
      return NAN;
    }
    if (a == INFINITY || b == 0) {
      return sign | INFINITY;
    }
    if (a == 0 || b == INFINITY) {
      return sign;
    }
    int aExponent = exponent(a);
    int bExponent = exponent(b);
    long rest = significand(a, aExponent);
    b = significand(b, bExponent);
    long quotient = 0;
    for (int step = 0; step < RESULT_BITS; step++) {
      quotient += quotient;
      if (rest >= b) {
        rest -= b;
        quotient++;
      }
      rest += rest;
    }
    return sign | round(rest == 0 ? quotient : quotient | 1, aExponent - bExponent + UNIT_EXPONENT - (RESULT_BITS - 1));
  }

  static long squareRoot(long a) {
    if (a <= 0 || a >= INFINITY) {
      return a < 0 && a != SIGN || a > INFINITY ? NAN : a;
    }
    int exponent = exponent(a);
    // Read as a number from 1 to 4 with 55 bits of fraction, times an even power of two.
    int power = exponent - UNIT_EXPONENT + FRACTION_BITS;
    long rest = significand(a, exponent) << RESULT_BITS - 1 - FRACTION_BITS + (power & 1);
    long root = 0;
    for (long bit = 1L << RESULT_BITS - 1; bit != 0; bit >>>= 1) {
      // Adding bit to the root adds (2 × root + bit) × bit to its square; rest is kept divided by bit.
      long growth = root + root + bit;
      if (rest >= growth) {
        rest -= growth;
        root += bit;
      }
      rest += rest;
    }
    return round(rest == 0 ? root : root | 1, (power >> 1) + UNIT_EXPONENT - (RESULT_BITS - 1));
  }

  static long floor(long a) {
    long magnitude = a & MAGNITUDE;
    int bitsBelowUnit = UNIT_EXPONENT - (int) (magnitude >>> FRACTION_BITS);
    if (bitsBelowUnit <= 0) {
      return magnitude > INFINITY ? a | QUIET : a;
    }
    if (bitsBelowUnit > FRACTION_BITS) {
      return a < 0 && magnitude != 0 ? MINUS_ONE : a & SIGN;
    }
    // A negative number's magnitude is rounded up, and may carry into the exponent.
    long unit = 1L << bitsBelowUnit;
    return (a < 0 ? a + unit - 1 : a) & -unit;
  }

  /** -1, 0 or 1 as a is less than, equal to or greater than b; unordered if either is NaN. */
  static int compare(long a, long b, int unordered) {
    if ((a & MAGNITUDE) > INFINITY || (b & MAGNITUDE) > INFINITY) {
      return unordered;
    }
    // From sign and magnitude to two's complement, which also makes the two zeros one.
    if (a < 0) {
      a = SIGN - a;
    }
    if (b < 0) {
      b = SIGN - b;
    }
    return a < b ? -1 : a == b ? 0 : 1;
  }

  static long fromLong(long value) {
    return value == 0 ? 0 : value & SIGN | round(value < 0 ? -value : value, UNIT_EXPONENT);
  }

  static long toLong(long a) {
    long magnitude = a & MAGNITUDE;
    int exponent = (int) (magnitude >>> FRACTION_BITS);
    int shift = exponent - UNIT_EXPONENT;
    if (magnitude > INFINITY || shift < -FRACTION_BITS) {
      return 0;
    }
    if (shift >= 63 - FRACTION_BITS) {
      return a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
    magnitude = significand(magnitude, exponent);
    magnitude = shift < 0 ? magnitude >>> -shift : magnitude << shift;
    return a < 0 ? -magnitude : magnitude;
  }

  static int toInt(long a) {
    long whole = toLong(a);
    return whole == (int) whole ? (int) whole : whole < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
  }
}
