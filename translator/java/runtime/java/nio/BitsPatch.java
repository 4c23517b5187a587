package java.nio;

import java.svm.Patch;

/** Keeps no accounts of direct memory, which is part of the heap. */
@Patch(value = "java/nio/Bits", initializer = Patch.REPLACE)
final class BitsPatch {
    static boolean unaligned() { return true; }
}
