package java.util.concurrent.atomic;

import java.svm.Patch;
import java.svm.Shadow;

/** Plain accesses in place of a VarHandle. */
@Patch(value = "java/util/concurrent/atomic/AtomicReferenceArray", initializer = Patch.REPLACE)
@SuppressWarnings("unchecked")
final class AtomicReferenceArrayPatch<E> {
    @Shadow
    private Object[] array;

    public E get(int i) { return (E) array[i]; }
    public void set(int i, E value) { array[i] = value; }
    public E getOpaque(int i) { return get(i); }
    public E compareAndExchange(int i, E old, E value) { return compareAndSet(i, old, value) ? old : get(i); }
    public void lazySet(int i, E value) { set(i, value); }
    public boolean weakCompareAndSetVolatile(int i, E old, E value) { return compareAndSet(i, old, value); }

    public E getAndSet(int i, E value) {
        E old = get(i);
        set(i, value);
        return old;
    }

    public boolean compareAndSet(int i, E old, E value) {
        if (get(i) != old) return false;
        set(i, value);
        return true;
    }
}

