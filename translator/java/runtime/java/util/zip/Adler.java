package java.util.zip;

import java.svm.Vm;

/** Adler's checksum (RFC 1950): the sum of the bytes, below the sum of those sums. */
final class Adler {
    private static final int MODULUS = 65521;

    /** So many bytes cannot overflow a signed sum. */
    private static final int STRETCH = 3800;

    private Adler() {}

    static int update(int adler, int value) {
        int sum = ((adler & 0xFFFF) + (value & 0xFF)) % MODULUS;
        return ((adler >>> 16) + sum) % MODULUS << 16 | sum;
    }

    /** The range is not checked. */
    static int update(int adler, byte[] bytes, int offset, int count) {
        int sum = adler & 0xFFFF;
        int sums = adler >>> 16;
        for (int at = Codec.base(bytes) + offset, end = at + count; at < end; sum %= MODULUS, sums %= MODULUS) {
            int stop = at + Math.min(end - at, STRETCH);
            for (; at + 4 <= stop; at += 4) {
                sums += sum += Vm.read8(at);
                sums += sum += Vm.read8(at + 1);
                sums += sum += Vm.read8(at + 2);
                sums += sum += Vm.read8(at + 3);
            }
            while (at < stop) sums += sum += Vm.read8(at++);
        }
        return sums << 16 | sum;
    }
}
