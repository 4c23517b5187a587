package java.svm;

/** What the whole program may do. Each call becomes a constant, so the code that it rules out links nothing. */
public final class Facts {
    private Facts() {}

    /** Makes an exception of a class of its own. */
    static native boolean extendsThrowable();

    /** Gives a Throwable a cause, suppressed exceptions or a trace of its own making. */
    public static native boolean chainsThrowables();

    /** Has a Throwable that runs other code as it is printed, and so may throw. */
    static native boolean overridesThrowableTexts();

    static native boolean makesThreads();

    /** Has a string constant that is one of these words, in any case, or lists all the charsets. */
    static native boolean namesCharset(String names);

    /** Has a provider of java.nio.file besides the default one. */
    public static native boolean makesFileSystems();

    /** Uses a BufferedInputStream for more than single bytes of System.in, or has another way to the same input. */
    public static native boolean buffersInput();

    /** Makes a Mapping. */
    public static native boolean mapsFiles();

    /** Has an Appendable of a class of its own. */
    public static native boolean extendsAppendable();

    /** Has a PrintStream or a PrintWriter with its own `format` or `printf`. */
    public static native boolean overridesFormat();

    /** Has a PrintStream that can tell one println from another. */
    public static native boolean overridesPrintln();
}
