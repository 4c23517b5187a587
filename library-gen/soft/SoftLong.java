package soft;

/** 64-bit division. */
final class SoftLong {
  /** Below this, a remainder followed by 16 more bits fits in a positive int. */
  private static final int SHORT_DIVISOR_LIMIT = 1 << 15;

  private SoftLong() {}

  static long divide(long dividend, long divisor) {
    long quotient = divideMagnitudes(dividend < 0 ? -dividend : dividend, divisor < 0 ? -divisor : divisor);
    return (dividend ^ divisor) < 0 ? -quotient : quotient;
  }

  /** By way of signed division, which the machine may have. The method is from Warren's Hacker's Delight, 9-3. */
  static long divideUnsigned(long dividend, long divisor) {
    if (divisor < 0) {
      return dividend < 0 && dividend >= divisor ? 1 : 0;
    }
    if (dividend >= 0) {
      return dividend / divisor;
    }
    long quotient = (dividend >>> 1) / divisor << 1;
    long rest = dividend - quotient * divisor;
    return rest < 0 || rest >= divisor ? quotient + 1 : quotient;
  }

  /** Both are unsigned, and at most 2^63. */
  private static long divideMagnitudes(long dividend, long divisor) {
    if (dividend - divisor < 0) {
      return 0;
    }
    if (dividend >>> 31 == 0) {
      return (int) dividend / (int) divisor;
    }
    if (divisor - SHORT_DIVISOR_LIMIT < 0) {
      return divideByShort(dividend, (int) divisor);
    }
    int steps = Bits.leadingZeros(divisor) - Bits.leadingZeros(dividend);
    long quotient = 0;
    for (divisor <<= steps; steps >= 0; steps--) {
      quotient += quotient;
      // The two are less than 2^63 apart, so the sign of the difference orders them.
      long rest = dividend - divisor;
      if (rest >= 0) {
        dividend = rest;
        quotient++;
      }
      divisor >>>= 1;
    }
    return quotient;
  }

  /** Sixteen bits a step: printing a number divides by ten again and again. */
  private static long divideByShort(long dividend, int divisor) {
    long quotient = 0;
    int rest = 0;
    for (int shift = 48; shift >= 0; shift -= 16) {
      rest = rest << 16 | (int) (dividend >>> shift) & 0xFFFF;
      int digit = rest / divisor;
      rest -= digit * divisor;
      quotient = (quotient << 16) + digit;
    }
    return quotient;
  }
}
