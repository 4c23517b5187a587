package java.util;

import java.svm.Patch;
import java.svm.Shadow;
import java.util.concurrent.atomic.AtomicLong;

/** The JDK's initialiser also prepares for serialisation, by reflection. */
@Patch(value = "java/util/Random", initializer = Patch.REPLACE)
final class RandomPatch {
    private static long made;

    @Shadow
    private AtomicLong seed;

    private static long seedUniquifier() { return ++made * 0x9E3779B97F4A7C15L; }

    /** The generator that Random's specification gives, without the loop that other threads would need. */
    protected int next(int bits) {
        long state = seed.get() * 0x5DEECE66DL + 11 & (1L << 48) - 1;
        seed.set(state);
        return (int) (state >>> 48 - bits);
    }
}
