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
    public E getPlain(int i) { return get(i); }
    public E getOpaque(int i) { return get(i); }
    public E getAcquire(int i) { return get(i); }
    public void lazySet(int i, E value) { set(i, value); }
    public void setPlain(int i, E value) { set(i, value); }
    public void setOpaque(int i, E value) { set(i, value); }
    public void setRelease(int i, E value) { set(i, value); }
    public boolean weakCompareAndSet(int i, E old, E x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetPlain(int i, E old, E x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetVolatile(int i, E old, E x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetAcquire(int i, E old, E x) { return compareAndSet(i, old, x); }
    public boolean weakCompareAndSetRelease(int i, E old, E x) { return compareAndSet(i, old, x); }
    public E compareAndExchangeAcquire(int i, E old, E x) { return compareAndExchange(i, old, x); }
    public E compareAndExchangeRelease(int i, E old, E x) { return compareAndExchange(i, old, x); }
    public boolean compareAndSet(int i, E old, E x) { return compareAndExchange(i, old, x) == old; }
    public E getAndSet(int i, E value) { return compareAndExchange(i, get(i), value); }

    public E compareAndExchange(int i, E expected, E value) {
        E old = get(i);
        if (old == expected) set(i, value);
        return old;
    }
}
