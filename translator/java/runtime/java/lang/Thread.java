package java.lang;

import java.svm.Fail;
import java.svm.Jdk;
import java.time.Duration;

/** The main thread. Others can be made, as shutdown hooks are, but there is no method to start one. */
public class Thread implements Runnable {
    public static final int MIN_PRIORITY = 1, NORM_PRIORITY = 5, MAX_PRIORITY = 10;

    static final int UNSTARTED = 0, RUNNING = 1, ENDED = 2;

    /** `java` gives the ids before about this one to threads of its own. */
    private static int nextId = 20;
    private static int unnamed;

    int state;
    private final Runnable task;
    private final int id;
    private String name;
    private int priority = NORM_PRIORITY;
    private boolean isDaemon;
    private boolean isInterrupted;
    private UncaughtExceptionHandler handler;

    public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

    @FunctionalInterface
    public interface UncaughtExceptionHandler {
        void uncaughtException(Thread thread, Throwable thrown);
    }

    public Thread() { this((Runnable) null); }
    public Thread(String name) { this(null, name); }
    public Thread(Runnable task) { this(task, "Thread-".concat(String.valueOf(unnamed++))); }

    public Thread(Runnable task, String name) {
        if (name == null) throw new NullPointerException(Jdk.feature() > 17 ? "'name' is null" : "name cannot be null");
        this.task = task;
        this.name = name;
        id = nextId++;
        priority = currentThread().priority;
        isDaemon = currentThread().isDaemon;
    }

    /** The main thread. */
    private Thread(int id) {
        this.id = id;
        task = null;
        name = "main";
        state = RUNNING;
    }

    public static Thread currentThread() {
        if (Threads.current == null) Threads.current = new Thread(Jdk.feature() >= 24 ? 3 : 1);
        return Threads.current;
    }

    public ClassLoader getContextClassLoader() { return ClassLoader.getSystemClassLoader(); }

    @Override
    public void run() {
        if (task != null) task.run();
    }

    public final String getName() { return name; }
    public long getId() { return id; }
    public final long threadId() { return id; }
    public final int getPriority() { return priority; }
    public final boolean isAlive() { return state == RUNNING; }
    public final boolean isDaemon() { return isDaemon; }
    public final boolean isVirtual() { return false; }
    public State getState() { return state == UNSTARTED ? State.NEW : isAlive() ? State.RUNNABLE : State.TERMINATED; }
    public final void checkAccess() {}
    public static int activeCount() { return 1; }
    public static void onSpinWait() {}
    public static void yield() {}

    public final void setName(String name) {
        if (name == null) throw new NullPointerException("name cannot be null");
        this.name = name;
    }

    public final void setPriority(int priority) {
        if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
        if (state != ENDED) this.priority = priority;
    }

    public final void setDaemon(boolean isDaemon) {
        if (isAlive()) throw new IllegalThreadStateException();
        this.isDaemon = isDaemon;
    }

    @Override
    protected Object clone() throws CloneNotSupportedException { throw new CloneNotSupportedException(); }

    @Override
    public String toString() {
        String number = Jdk.feature() >= 19 ? "#" + id + "," : "";
        return "Thread[" + number + name + "," + priority + "," + (state == ENDED ? "" : "main") + "]";
    }

    // Exceptions.

    /** A handler is given the Thread, so there must be one. */
    public static void setDefaultUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
        currentThread();
        Threads.defaultHandler = handler;
    }

    public static UncaughtExceptionHandler getDefaultUncaughtExceptionHandler() { return Threads.defaultHandler; }
    public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) { this.handler = handler; }

    public UncaughtExceptionHandler getUncaughtExceptionHandler() {
        return state == ENDED ? null : handler != null ? handler : Threads.GroupHandler.get();
    }

    /** Programs count on finding this method at 0, and their own at 1. */
    public StackTraceElement[] getStackTrace() {
        return this == Threads.current ? tracedFrom("getStackTrace") : new StackTraceElement[0];
    }

    public static void dumpStack() {
        Exception dump = new Exception("Stack trace");
        dump.setStackTrace(tracedFrom("dumpStack"));
        dump.printStackTrace();
    }

    /** The current trace, with a frame for a method of this class. Traces leave out the runtime's own. */
    private static StackTraceElement[] tracedFrom(String method) {
        StackTraceElement[] callers = new Throwable().getStackTrace();
        StackTraceElement[] all = new StackTraceElement[callers.length + 1];
        all[0] = StackTraceElementPatch.ofFrame("java.base/java.lang.Thread", method, "Thread.java", 0);
        for (int i = 0; i < callers.length; i++) all[i + 1] = callers[i];
        return all;
    }

    // Waiting.

    public void interrupt() { isInterrupted = true; }
    public boolean isInterrupted() { return isInterrupted; }

    public static boolean interrupted() {
        boolean was = Threads.current != null && Threads.current.isInterrupted;
        if (was) Threads.current.isInterrupted = false;
        return was;
    }

    public static void sleep(long milliseconds) throws InterruptedException {
        checkTimeout(milliseconds, 0);
        if (interrupted()) throw new InterruptedException("sleep interrupted");
        Threads.pause(milliseconds);
    }

    public static void sleep(long milliseconds, int nanoseconds) throws InterruptedException {
        sleep(checkTimeout(milliseconds, nanoseconds));
    }

    public static void sleep(Duration duration) throws InterruptedException {
        if (!duration.isNegative()) sleep(millisecondsOf(duration));
    }

    public final void join() throws InterruptedException { join(0); }

    public final void join(long milliseconds, int nanoseconds) throws InterruptedException {
        join(checkTimeout(milliseconds, nanoseconds));
    }

    /** No thread can end while another waits. */
    public final void join(long milliseconds) throws InterruptedException {
        checkTimeout(milliseconds, 0);
        if (!isAlive()) return;
        if (interrupted()) throw new InterruptedException();
        if (milliseconds == 0) Fail.unsupported("waiting for a running thread is not supported (threads)");
        Threads.pause(milliseconds);
    }

    public final boolean join(Duration duration) throws InterruptedException {
        long milliseconds = duration.isNegative() ? 0 : millisecondsOf(duration);
        if (state == UNSTARTED) throw new IllegalThreadStateException("Thread not started");
        if (milliseconds > 0) join(milliseconds);
        return !isAlive();
    }

    private static long millisecondsOf(Duration duration) {
        long seconds = Math.min(duration.getSeconds(), Long.MAX_VALUE / 2000);
        return seconds * 1000 + (duration.getNano() + 999_999) / 1_000_000;
    }

    /** Gives it in whole milliseconds, rounded up. */
    private static long checkTimeout(long milliseconds, int nanoseconds) {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (nanoseconds < 0 || nanoseconds > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        return nanoseconds > 0 && milliseconds < Long.MAX_VALUE ? milliseconds + 1 : milliseconds;
    }
}
