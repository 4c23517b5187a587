package jdk.internal.misc;

/** There is no archive of classes. */
public final class CDS {
    private CDS() {}

    public static void initializeFromArchive(Class<?> type) {}
    public static boolean isDumpingArchive() { return false; }
    public static boolean isDumpingStaticArchive() { return false; }

    /** Sets the order of Set.of and Map.of. Zero would have it drawn from the clock, and so only at run time. */
    public static long getRandomSeedForDumping() { return 1; }
}
