package java.util.concurrent.locks;

import java.svm.Fail;

/** A thread that waits for another would wait for ever. */
public final class LockSupport {
    private LockSupport() {}

    public static void unpark(Thread thread) {}
    public static void setCurrentBlocker(Object blocker) {}
    public static void park() { Fail.unsupported("waiting for another thread is not supported (threads)"); }
    public static void park(Object blocker) { park(); }
    public static void parkNanos(long nanoseconds) { Threads.pause(nanoseconds / 1_000_000); }
    public static void parkNanos(Object blocker, long nanoseconds) { parkNanos(nanoseconds); }
}
