package java.util;

import java.svm.Patch;
import java.svm.Shadow;

/** Without the JDK's internal fast paths. */
@Patch(value = "java/util/UUID")
final class UUIDPatch {
    @Shadow
    private long mostSigBits, leastSigBits;

    private static String hex(long bits, int digits) {
        return Long.toHexString(bits & (1L << 4 * digits) - 1 | 1L << 4 * digits).substring(1);
    }

    /** The machine has no source of secure randomness, so these are unique but not secret. */
    public static UUID randomUUID() {
        Random random = java.util.concurrent.ThreadLocalRandom.current();
        return new UUID(random.nextLong() & ~0xF000L | 0x4000, random.nextLong() >>> 2 | Long.MIN_VALUE);
    }

    @Override
    public String toString() {
        return hex(mostSigBits >> 32, 8) + "-" + hex(mostSigBits >> 16, 4) + "-" + hex(mostSigBits, 4) + "-"
                + hex(leastSigBits >> 48, 4) + "-" + hex(leastSigBits, 12);
    }
}
