package jdk.internal.perf;

/** ZipFile counts its work for tools that watch a JVM. None watches here. */
public final class PerfCounter {
    private PerfCounter() {}

    public static PerfCounter getZipFileCount() { return new PerfCounter(); }
    public static PerfCounter getZipFileOpenTime() { return new PerfCounter(); }

    public void increment() {}
    public void addElapsedTimeFrom(long start) {}
}
