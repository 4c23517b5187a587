package java.util.concurrent.atomic;

import java.svm.Patch;
import java.svm.Shadow;

/** Plain accesses in place of a VarHandle. */
@Patch(value = "java/util/concurrent/atomic/AtomicReference", initializer = Patch.REPLACE)
final class AtomicReferencePatch<V> {
    @Shadow
    public native V get();

    @Shadow
    public native void set(V value);

    public V getPlain() { return get(); }
    public V getOpaque() { return get(); }
    public V getAcquire() { return get(); }
    public void lazySet(V value) { set(value); }
    public void setPlain(V value) { set(value); }
    public void setOpaque(V value) { set(value); }
    public void setRelease(V value) { set(value); }
    public boolean weakCompareAndSet(V old, V x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetPlain(V old, V x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetVolatile(V old, V x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetAcquire(V old, V x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetRelease(V old, V x) { return compareAndSet(old, x); }
    public V compareAndExchangeAcquire(V old, V x) { return compareAndExchange(old, x); }
    public V compareAndExchangeRelease(V old, V x) { return compareAndExchange(old, x); }
    public boolean compareAndSet(V old, V x) { return compareAndExchange(old, x) == old; }
    public V getAndSet(V value) { return compareAndExchange(get(), value); }

    public V compareAndExchange(V expected, V value) {
        V old = get();
        if (old == expected) set(value);
        return old;
    }
}
