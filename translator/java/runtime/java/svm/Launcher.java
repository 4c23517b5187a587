package java.svm;

/** How a program ends. */
public final class Launcher {
    /** Runs the shutdown hooks and deletes the files that are to go, if the program has any. */
    public static Runnable atExit;

    /** As against a call of System.exit, during which the main thread is still alive. */
    public static boolean hasMainEnded;

    private Launcher() {}

    static void finish() {
        if (Facts.makesThreads()) hasMainEnded = true;
        exit(0);
    }

    static void uncaught(Throwable thrown) {
        try {
            if (Facts.makesThreads() || Facts.overridesThrowableTexts()) {
                Threads.reportUncaught(thrown);
            } else {
                System.err.print("Exception in thread \"main\" ");
                thrown.printStackTrace(System.err);
            }
        } finally {
            if (Facts.makesThreads()) hasMainEnded = true;
            exit(1);
        }
    }

    public static void exit(int status) {
        if (atExit != null) atExit.run();
        if (Facts.mapsFiles()) Mapping.storeAll();
        Vm.exit(status);
    }
}
