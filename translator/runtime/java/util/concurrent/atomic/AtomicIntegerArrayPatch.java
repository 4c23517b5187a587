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
    public void lazySet(int i, int value) { set(i, value); }
    public boolean weakCompareAndSetVolatile(int i, int old, int value) { return compareAndSet(i, old, value); }
    public int getAndAdd(int i, int change) { return getAndSet(i, get(i) + change); }
    public int addAndGet(int i, int change) { return array[i] += change; }
    public int getAndIncrement(int i) { return array[i]++; }
    public int getAndDecrement(int i) { return array[i]--; }
    public int incrementAndGet(int i) { return ++array[i]; }
    public int decrementAndGet(int i) { return --array[i]; }

    public int getAndSet(int i, int value) {
        int old = get(i);
        set(i, value);
        return old;
    }

    public boolean compareAndSet(int i, int old, int value) {
        if (get(i) != old) return false;
        set(i, value);
        return true;
    }
}
