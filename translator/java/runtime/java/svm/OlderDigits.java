package java.svm;

/**
 * The digits that JDKs before 19 show, which are not always the fewest or the nearest. They are those of Steele and
 * White's free-format method, with an interval that reaches equally far each way: the margin. What they are at the
 * margin's edge depends on how many bits that method's numbers need.
 */
final class OlderDigits {
    /** Gay's estimate of a logarithm to base ten, by the tangent at 1.5. It has 52 bits after the point. */
    private static final long AT_ONE = (long) ((0.176091259 - 0.289529654 / 2) * 0x1p52),
            SLOPE = (long) (0.289529654 * 0x1p53), PER_DOUBLING = (long) (0.301029995663981 * 0x1p52);

    private OlderDigits() {}

    /** `bits` is the length of a normal mantissa. The number is not zero, nor whole with a power of 0 or less. */
    static void find(Decimal decimal, long mantissa, int power, int bits) {
        while (mantissa >> bits - 1 == 0) bits--;
        if (power > 0 && power + bits < 64) {
            // A whole number that fits a long loses only the places below a quarter of its unit.
            int place = power < 2 ? 0 : (power - 2) * Decimal.LOG_2 >> Decimal.LOG_BITS;
            long unit = PowerOfTen.FIVES[place] << place;
            decimal.set(((mantissa << power) + (unit >> 1)) / unit, place);
            return;
        }
        long fraction = mantissa << 63 - bits & (1L << 62) - 1;
        long logarithm = AT_ONE + PowerOfTen.highProduct(fraction, SLOPE) + (power + bits - 1) * PER_DOUBLING;
        int firstPlace = (int) (logarithm >> 52);
        // The margin is half a unit, or a quarter for a power of two.
        int halvings = fraction == 0 ? 2 : 1;
        // In lowest terms, it is to the first place as `margin` is to `unit`.
        int twos = power - halvings - firstPlace;
        int marginTwos = twos > 0 ? twos : 0, marginFives = firstPlace < 0 ? -firstPlace : 0;
        int unitTwos = marginTwos - twos, unitFives = marginFives + firstPlace;
        int valueBits = bits + halvings + marginTwos + bitsOfFives(marginFives);
        int limitBits = unitTwos + 1 + bitsOfFives(unitFives + 1);
        if ((valueBits | limitBits) < 64) {
            // What fits an int overflows as an int does.
            int spare = (valueBits | limitBits) < 32 ? 32 : 0;
            long margin = PowerOfTen.FIVES[marginFives] << marginTwos + spare;
            long unit = PowerOfTen.FIVES[unitFives] << unitTwos + spare;
            generate(decimal, (mantissa << halvings) * margin, unit, margin, firstPlace);
        } else {
            int place = (power + 1 - halvings) * Decimal.LOG_2 >> Decimal.LOG_BITS;
            decimal.shorten(mantissa, power, place, 3 - halvings, 3 - halvings, 1, 0, firstPlace);
            // The JDK does not count a carry into a new place.
            if (decimal.point > firstPlace + 1) decimal.isRoundedUp = false;
        }
    }

    private static int bitsOfFives(int count) { return count == 0 ? 0 : PowerOfTen.bitsOf(count) - count; }

    /** Gives digits until they, or the next number up, are within the margin. Its sums may overflow, which shows. */
    private static void generate(Decimal decimal, long rest, long unit, long margin, int firstPlace) {
        char[] digits = decimal.digits;
        long limit = unit * 10;
        int count = 0, point = firstPlace + 1;
        boolean mayStay, mayRise;
        do {
            int digit = (int) (rest / unit);
            rest = (rest - digit * unit) * 10;
            margin *= 10;
            mayStay = margin <= 0 || rest < margin;
            mayRise = margin <= 0 || rest + margin > limit;
            if ((count | digit) == 0 && !mayRise) point--;
            else digits[count++] = (char) ('0' + digit);
        } while (!mayStay && !mayRise);
        long excess = rest - (limit - rest) + (digits[count - 1] & 1);
        decimal.isExact = rest == 0;
        decimal.isRoundedUp = mayRise && (!mayStay || excess > 0);
        if (decimal.isRoundedUp) {
            int at = count - 1;
            while (at > 0 && digits[at] == '9') digits[at--] = '0';
            digits[at]++;
        }
        decimal.count = count;
        decimal.point = point;
    }
}
