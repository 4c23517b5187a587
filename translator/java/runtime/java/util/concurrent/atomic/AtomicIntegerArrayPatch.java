package java.util.concurrent.atomic;

import java.svm.Patch;
import java.svm.Shadow;

/** Plain accesses in place of a VarHandle. */
@Patch(value = "java/util/concurrent/atomic/AtomicIntegerArray", initializer = Patch.REPLACE)
final class AtomicIntegerArrayPatch {
    @Shadow
    private int[] array;

    public int get(int i) { return array[i]; }
    public void set(int i, int value) { array[i] = value; }
    public int getAndAdd(int i, int change) { return getAndSet(i, get(i) + change); }
    public int addAndGet(int i, int change) { return array[i] += change; }
    public int getAndIncrement(int i) { return array[i]++; }
    public int getAndDecrement(int i) { return array[i]--; }
    public int incrementAndGet(int i) { return ++array[i]; }
    public int decrementAndGet(int i) { return --array[i]; }
    public int getPlain(int i) { return get(i); }
    public int getOpaque(int i) { return get(i); }
    public int getAcquire(int i) { return get(i); }
    public void lazySet(int i, int value) { set(i, value); }
    public void setPlain(int i, int value) { set(i, value); }
    public void setOpaque(int i, int value) { set(i, value); }
    public void setRelease(int i, int value) { set(i, value); }
    public boolean weakCompareAndSet(int i, int old, int x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetPlain(int i, int old, int x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetVolatile(int i, int old, int x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetAcquire(int i, int old, int x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetRelease(int i, int old, int x) { return compareAndSet(i, old, x); }
    public int compareAndExchangeAcquire(int i, int old, int x) { return compareAndExchange(i, old, x); }
    public int compareAndExchangeRelease(int i, int old, int x) { return compareAndExchange(i, old, x); }
    public boolean compareAndSet(int i, int old, int x) { return compareAndExchange(i, old, x) == old; }
    public int getAndSet(int i, int value) { return compareAndExchange(i, get(i), value); }

    public int compareAndExchange(int i, int expected, int value) {
        int old = get(i);
        if (old == expected) set(i, value);
        return old;
    }
}
