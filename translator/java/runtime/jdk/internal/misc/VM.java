package jdk.internal.misc;

import java.svm.Vm;

/** The JVM's state, as the class library asks about it. */
public final class VM {
    private VM() {}

    public static boolean isBooted() { return true; }
    public static boolean isModuleSystemInited() { return true; }
    public static int initLevel() { return 4; }
    public static long getNanoTimeAdjustment(long seconds) { return Vm.clock() - seconds * 1_000_000_000L; }

    /** No setting of the JVM's is given. JDK 17's ZipFile asks whether this is Windows. */
    public static String getSavedProperty(String key) { return key.equals("os.name") ? "Salamander" : null; }
}
