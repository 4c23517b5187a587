package java.lang;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.svm.Computed;
import java.svm.Launcher;
import java.svm.Vm;
import java.util.Map;
import java.util.Properties;

/** The process. Its initialiser must be one that can run at translation, so that reading System.out needs no check. */
public final class System {
    /** Made when it is first read, so that a program that reads only files links nothing for the console. */
    @Computed
    public static InputStream in;

    public static PrintStream out = PrintStream.standardOutput;
    public static PrintStream err = PrintStream.standardError;

    private static InputStream input;
    private static boolean hasInput;

    private System() {}

    static InputStream in() {
        if (!hasInput) setIn(new BufferedInputStream());
        return input;
    }

    public static void setIn(InputStream stream) {
        input = stream;
        hasInput = true;
    }

    public static void setOut(PrintStream stream) { out = stream; }
    public static void setErr(PrintStream stream) { err = stream; }
    public static String lineSeparator() { return "\n"; }

    /** The machine cannot tell a terminal from a pipe, and Java has no console in a pipe. */
    public static java.io.Console console() { return null; }

    public static void exit(int status) { Launcher.exit(status); }
    public static long nanoTime() { return Vm.clock(); }
    public static long currentTimeMillis() { return Vm.clock() / 1_000_000; }
    public static int identityHashCode(Object object) { return Vm.identityHash(object); }

    public static void arraycopy(Object from, int fromIndex, Object to, int toIndex, int count) {
        Vm.arraycopy(from, fromIndex, to, toIndex, count);
    }

    // Both are hints: the collector runs when the heap is full, and nothing is finalised.
    public static void gc() {}
    public static void runFinalization() {}

    @SuppressWarnings("removal")
    public static SecurityManager getSecurityManager() { return null; }

    public static String getProperty(String key) { return SystemProperties.all().get(checked(key)); }
    public static String clearProperty(String key) { return SystemProperties.all().put(checked(key), null); }
    public static Properties getProperties() { return SystemProperties.share(); }
    public static void setProperties(Properties properties) { SystemProperties.replace(properties); }

    public static String getProperty(String key, String fallback) {
        String value = getProperty(key);
        return value == null ? fallback : value;
    }

    // The translator calls these two for a constant key that is not one of the platform's.

    static String getBasicProperty(String key) { return SystemProperties.basic().get(key); }

    static String getBasicProperty(String key, String fallback) {
        String value = getBasicProperty(key);
        return value == null ? fallback : value;
    }

    public static String setProperty(String key, String value) {
        checked(key);
        if (value == null) throw new NullPointerException();
        return SystemProperties.all().put(key, value);
    }

    public static String mapLibraryName(String name) { return "lib".concat(name).concat(".so"); }

    private static String checked(String key) {
        if (key == null) throw new NullPointerException("key can't be null");
        if (key.isEmpty()) throw new IllegalArgumentException("key can't be empty");
        return key;
    }

    public static Map<String, String> getenv() { return Environment.asMap(); }
    public static String getenv(String name) { return Environment.get(name); }
}
