package java.lang;

import java.svm.Vm;

/** The one thread. Others can be made, as shutdown hooks are, but there is no method to start one. */
public class Thread implements Runnable {
    private static Thread main;
    private static int unnamed;

    private final Runnable task;
    private String name;
    private boolean interrupted;

    public Thread() { this((Runnable) null); }
    public Thread(String name) { this(null, name); }
    public Thread(Runnable task) { this(task, "Thread-" + unnamed++); }

    public Thread(Runnable task, String name) {
        this.task = task;
        this.name = name;
    }

    public static Thread currentThread() { return main == null ? main = new Thread(null, "main") : main; }

    @Override
    public void run() {
        if (task != null) task.run();
    }

    public final String getName() { return name; }
    public final void setName(String name) { this.name = name; }
    public long getId() { return 1; }
    public final int getPriority() { return 5; }
    public final boolean isAlive() { return this == main; }
    public final boolean isDaemon() { return false; }
    public final boolean isVirtual() { return false; }
    public void interrupt() { interrupted = true; }
    public boolean isInterrupted() { return interrupted; }
    public StackTraceElement[] getStackTrace() { return new Throwable().getStackTrace(); }
    public static void onSpinWait() {}
    public static void yield() {}

    public static boolean interrupted() {
        boolean was = main != null && main.interrupted;
        if (was) main.interrupted = false;
        return was;
    }

    public static void sleep(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (interrupted()) throw new InterruptedException("sleep interrupted");
        pause(milliseconds);
    }

    public static void sleep(long milliseconds, int nanoseconds) throws InterruptedException {
        sleep(nanoseconds > 0 ? milliseconds + 1 : milliseconds);
    }

    public static void sleep(java.time.Duration duration) throws InterruptedException {
        sleep(Math.max(0, duration.toMillis()));
    }

    /** Public for the rest of the runtime. */
    public static void pause(long milliseconds) {
        for (; milliseconds > 0; milliseconds -= 255) Vm.sleep(milliseconds < 255 ? (int) milliseconds : 255);
    }
}
