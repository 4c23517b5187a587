package java.util.concurrent;

import java.util.Random;

/** The one thread's generator. */
public final class ThreadLocalRandom extends Random {
    private static ThreadLocalRandom instance;

    private ThreadLocalRandom() {}

    public static ThreadLocalRandom current() {
        return instance == null ? instance = new ThreadLocalRandom() : instance;
    }

    /** Only Random's constructor may call this. */
    @Override
    public void setSeed(long seed) {
        if (instance != null) throw new UnsupportedOperationException();
        super.setSeed(seed);
    }

    // Concurrent collections spread contention with these.

    static void localInit() {}
    static int getProbe() { return 1; }
    static int advanceProbe(int probe) { return probe + 1; }
    static int nextSecondarySeed() { return current().nextInt(); }
}
