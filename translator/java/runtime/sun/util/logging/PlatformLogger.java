package sun.util.logging;

/** For the warning that a manifest repeats a name. Under `java`, a line with the time comes before it. */
public final class PlatformLogger {
    private PlatformLogger() {}

    public static PlatformLogger getLogger(String name) { return new PlatformLogger(); }

    public void warning(String message) { System.err.println("WARNING: ".concat(message)); }
}
