/** Long arithmetic: a generator, a hash table of its values, and modular powers. */
public class Hashing {
    private static final long MODULUS = 1_000_000_007L;

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 160;
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            long[] table = new long[1 << 16];
            long state = round;
            for (int i = 0; i < 500_000; i++) {
                state += 0x9E3779B97F4A7C15L;
                long hash = mix(state);
                int place = (int) (hash >>> 48);
                table[place] = table[place] * 0x100000001B3L ^ hash;
            }
            for (int i = 0; i < table.length; i += 8) checksum += power(table[i] >>> 34, i + 65537);
        }
        System.out.println(checksum);
    }

    /** The generator is SplitMix64, by Steele, Lea and Flood, with Stafford's mixer. */
    static long mix(long value) {
        value = (value ^ value >>> 30) * 0xBF58476D1CE4E5B9L;
        value = (value ^ value >>> 27) * 0x94D049BB133111EBL;
        return value ^ value >>> 31;
    }

    static long power(long base, int exponent) {
        long result = 1;
        for (; exponent > 0; exponent >>= 1) {
            if ((exponent & 1) != 0) result = result * base % MODULUS;
            base = base * base % MODULUS;
        }
        return result;
    }
}
