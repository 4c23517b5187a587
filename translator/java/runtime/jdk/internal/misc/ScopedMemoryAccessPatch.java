package jdk.internal.misc;

import java.svm.Patch;

/** Buffers go through this class to Unsafe. */
@Patch("jdk/internal/misc/ScopedMemoryAccess")
final class ScopedMemoryAccessPatch {
    private static void registerNatives() {}
}
