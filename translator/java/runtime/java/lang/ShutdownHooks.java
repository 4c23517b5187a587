package java.lang;

import java.svm.Launcher;

/** The threads that run as the program ends, one after another, in the order in which they were added. */
final class ShutdownHooks implements Runnable {
    private static ShutdownHooks instance;

    /** A removed hook leaves a null. */
    private Thread[] hooks = {};
    private boolean areRunning;

    /** What was to run at the end before there were hooks, and now follows them. */
    private final Runnable later = Launcher.atExit;

    static ShutdownHooks get() {
        if (instance == null) Launcher.atExit = instance = new ShutdownHooks();
        if (instance.areRunning) throw new IllegalStateException("Shutdown in progress");
        return instance;
    }

    void add(Thread hook) {
        if (hook.isAlive()) throw new IllegalArgumentException("Hook already running");
        if (indexOf(hook) >= 0) throw new IllegalArgumentException("Hook previously registered");
        Thread[] more = new Thread[hooks.length + 1];
        for (int i = 0; i < hooks.length; i++) more[i] = hooks[i];
        more[hooks.length] = hook;
        hooks = more;
    }

    boolean remove(Thread hook) {
        if (hook == null) throw new NullPointerException();
        int index = indexOf(hook);
        if (index >= 0) hooks[index] = null;
        return index >= 0;
    }

    private int indexOf(Thread hook) {
        int index = hooks.length - 1;
        while (index >= 0 && hooks[index] != hook) index--;
        return index;
    }

    @Override
    public void run() {
        areRunning = true;
        Launcher.atExit = later;
        if (Launcher.hasMainEnded) Thread.currentThread().state = Thread.ENDED;
        for (Thread hook : hooks) {
            if (hook != null) Threads.runToEnd(hook);
        }
        if (Launcher.atExit != null) Launcher.atExit.run();
    }
}
