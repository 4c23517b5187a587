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
    public void lazySet(int i, long value) { set(i, value); }
    public boolean weakCompareAndSetVolatile(int i, long old, long value) { return compareAndSet(i, old, value); }
    public long getAndAdd(int i, long change) { return getAndSet(i, get(i) + change); }
    public long addAndGet(int i, long change) { return array[i] += change; }
    public long getAndIncrement(int i) { return array[i]++; }
    public long getAndDecrement(int i) { return array[i]--; }
    public long incrementAndGet(int i) { return ++array[i]; }
    public long decrementAndGet(int i) { return --array[i]; }

    public long getAndSet(int i, long value) {
        long old = get(i);
        set(i, value);
        return old;
    }

    public boolean compareAndSet(int i, long old, long value) {
        if (get(i) != old) return false;
        set(i, value);
        return true;
    }
}
