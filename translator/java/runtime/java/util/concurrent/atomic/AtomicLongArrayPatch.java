package java.util.concurrent.atomic;

import java.svm.Patch;
import java.svm.Shadow;

/** Plain accesses in place of a VarHandle. */
@Patch(value = "java/util/concurrent/atomic/AtomicLongArray", initializer = Patch.REPLACE)
final class AtomicLongArrayPatch {
    @Shadow
    private long[] array;

    public long get(int i) { return array[i]; }
    public void set(int i, long value) { array[i] = value; }
    public long getAndAdd(int i, long change) { return getAndSet(i, get(i) + change); }
    public long addAndGet(int i, long change) { return array[i] += change; }
    public long getAndIncrement(int i) { return array[i]++; }
    public long getAndDecrement(int i) { return array[i]--; }
    public long incrementAndGet(int i) { return ++array[i]; }
    public long decrementAndGet(int i) { return --array[i]; }
    public long getPlain(int i) { return get(i); }
    public long getOpaque(int i) { return get(i); }
    public long getAcquire(int i) { return get(i); }
    public void lazySet(int i, long value) { set(i, value); }
    public void setPlain(int i, long value) { set(i, value); }
    public void setOpaque(int i, long value) { set(i, value); }
    public void setRelease(int i, long value) { set(i, value); }
    public boolean weakCompareAndSet(int i, long old, long x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetPlain(int i, long old, long x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetVolatile(int i, long old, long x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetAcquire(int i, long old, long x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetRelease(int i, long old, long x) { return compareAndSet(i, old, x); }
    public long compareAndExchangeAcquire(int i, long old, long x) { return compareAndExchange(i, old, x); }
    public long compareAndExchangeRelease(int i, long old, long x) { return compareAndExchange(i, old, x); }
    public boolean compareAndSet(int i, long old, long x) { return compareAndExchange(i, old, x) == old; }
    public long getAndSet(int i, long value) { return compareAndExchange(i, get(i), value); }

    public long compareAndExchange(int i, long expected, long value) {
        long old = get(i);
        if (old == expected) set(i, value);
        return old;
    }
}
