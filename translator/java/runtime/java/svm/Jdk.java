package java.svm;

/** The JDK that the program is linked against, whose behaviour the core follows where releases differ. */
public final class Jdk {
    private Jdk() {}

    /** The feature release, such as 17. The translator replaces each call by a constant. */
    public static native int feature();

    /** The whole version, such as 17.0.2. It too becomes a constant. */
    public static native String version();
}
