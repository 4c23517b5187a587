package java.util.concurrent.atomic;

import java.svm.Computed;
import java.svm.Patch;
import jdk.internal.misc.Unsafe;

/** An initialiser that asks for a field's offset cannot be run at translation, so it has none. */
@Patch(value = "java/util/concurrent/atomic/AtomicLong", initializer = Patch.REPLACE)
final class AtomicLongPatch {
    @Computed
    private static Unsafe U;

    @Computed
    private static long VALUE;

    private static Unsafe U() { return Unsafe.getUnsafe(); }
    private static long VALUE() { return Unsafe.getUnsafe().objectFieldOffset(AtomicLong.class, "value"); }
}
