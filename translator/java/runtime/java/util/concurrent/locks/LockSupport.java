package java.util.concurrent.locks;

import java.svm.Fail;
import java.util.Objects;

/** For the one thread. If it waited for another, it would wait for ever. */
public final class LockSupport {
    private static boolean hasPermit;
    private static Object currentBlocker;

    private LockSupport() {}

    public static void unpark(Thread thread) { hasPermit |= thread == Thread.currentThread(); }
    public static void setCurrentBlocker(Object blocker) { currentBlocker = blocker; }

    public static Object getBlocker(Thread thread) {
        return Objects.requireNonNull(thread) == Thread.currentThread() ? currentBlocker : null;
    }

    public static void park() {
        if (mustWait()) Fail.unsupported("waiting for another thread is not supported (threads)");
    }

    public static void parkNanos(long nanoseconds) {
        if (nanoseconds > 0 && mustWait()) Threads.pause((nanoseconds - 1) / 1_000_000 + 1);
    }

    public static void parkUntil(long deadline) {
        long now = System.currentTimeMillis();
        if (mustWait() && deadline > now) Threads.pause(deadline - now);
    }

    public static void park(Object blocker) {
        currentBlocker = null;
        park();
    }

    public static void parkNanos(Object blocker, long nanoseconds) {
        if (nanoseconds > 0) currentBlocker = null;
        parkNanos(nanoseconds);
    }

    public static void parkUntil(Object blocker, long deadline) {
        currentBlocker = null;
        parkUntil(deadline);
    }

    /** Uses up the permit. */
    private static boolean mustWait() {
        boolean hadPermit = hasPermit;
        hasPermit = false;
        return !hadPermit && !Thread.currentThread().isInterrupted();
    }
}
