package java.lang;

import java.svm.Console;
import java.svm.Types;
import java.svm.Vm;

/** What the JVM does for a thread. None of it makes a Thread, so a program that has none links none. */
public final class Threads {
    /** Null until the program asks for the main thread. */
    static Thread current;

    static Thread.UncaughtExceptionHandler defaultHandler;

    private Threads() {}

    static String currentName() { return current == null ? "main" : current.getName(); }

    static void runToEnd(Thread thread) {
        current = thread;
        thread.state = Thread.RUNNING;
        try {
            thread.run();
        } catch (Throwable thrown) {
            reportUncaught(thrown);
        }
        thread.state = Thread.ENDED;
    }

    public static void reportUncaught(Throwable thrown) {
        try {
            if (current == null) print("main", thrown);
            else current.getUncaughtExceptionHandler().uncaughtException(current, thrown);
        } catch (Throwable second) {
            Console.writeError("\nException: ".concat(Types.nameOf(Types.classOf(second)))
                    .concat(" thrown from the UncaughtExceptionHandler in thread \"").concat(currentName())
                    .concat("\"\n"));
        }
    }

    private static void print(String threadName, Throwable thrown) {
        System.err.print("Exception in thread \"".concat(threadName).concat("\" "));
        thrown.printStackTrace(System.err);
    }

    /** Stands for the thread group, which handles what a thread has no handler for. */
    static final class GroupHandler implements Thread.UncaughtExceptionHandler {
        private static GroupHandler instance;

        static GroupHandler get() { return instance == null ? instance = new GroupHandler() : instance; }

        @Override
        public void uncaughtException(Thread thread, Throwable thrown) {
            if (defaultHandler != null) defaultHandler.uncaughtException(thread, thrown);
            else print(thread.getName(), thrown);
        }
    }

    public static void pause(long milliseconds) {
        for (; milliseconds > 0; milliseconds -= 255) Vm.sleep(milliseconds < 255 ? (int) milliseconds : 255);
    }
}
