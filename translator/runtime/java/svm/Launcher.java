package java.svm;

/** How a program ends. */
public final class Launcher {
    /** Runs the shutdown hooks, if the program has any. */
    public static Runnable atExit;

    private Launcher() {}

    static void finish() {
        exit(0);
    }

    static void uncaught(Throwable thrown) {
        try {
            System.err.print("Exception in thread \"main\" ");
            thrown.printStackTrace(System.err);
        } finally {
            exit(1);
        }
    }

    public static void exit(int status) {
        if (atExit != null) atExit.run();
        Vm.exit(status);
    }
}
