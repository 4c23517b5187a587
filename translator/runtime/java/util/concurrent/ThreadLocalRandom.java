package java.util.concurrent;

import java.util.Random;

/** The one thread's generator. */
public final class ThreadLocalRandom extends Random {
    private static ThreadLocalRandom instance;

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() {
        return instance == null ? instance = new ThreadLocalRandom() : instance;
    }

    // Concurrent collections spread contention with these.

    static void localInit() {}
    static int getProbe() { return 1; }
    static int advanceProbe(int probe) { return probe + 1; }
    static int nextSecondarySeed() { return current().nextInt(); }
}
