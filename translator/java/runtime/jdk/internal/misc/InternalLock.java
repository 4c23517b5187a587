package jdk.internal.misc;

/** JDK 21's streams lock with one of these where they can get one, and otherwise with a monitor. */
public final class InternalLock {
    private InternalLock() {}

    public static InternalLock newLockOrNull() { return null; }
    public static Object newLockOr(Object fallback) { return fallback; }
    public void lock() {}
    public void unlock() {}
}
