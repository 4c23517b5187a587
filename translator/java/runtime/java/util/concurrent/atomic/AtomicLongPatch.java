package java.util.concurrent.atomic;

import java.svm.Patch;

/** JDK 17 asks the JVM whether it has atomic longs. */
@Patch("java/util/concurrent/atomic/AtomicLong")
final class AtomicLongPatch {
    private static boolean VMSupportsCS8() { return true; }
}
