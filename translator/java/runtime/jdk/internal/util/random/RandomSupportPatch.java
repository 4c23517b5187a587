package jdk.internal.util.random;

import java.svm.Patch;

/** Seeds come from the clock alone, so no system property is read. */
@Patch(value = "jdk/internal/util/random/RandomSupport", initializer = Patch.REPLACE)
final class RandomSupportPatch {
    public static long initialSeed() { return System.nanoTime() * 0x9E3779B97F4A7C15L; }
}
