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
    public V getAcquire() { return get(); }
    public V getOpaque() { return get(); }
    public void lazySet(V value) { set(value); }
    public void setPlain(V value) { set(value); }
    public void setRelease(V value) { set(value); }
    public void setOpaque(V value) { set(value); }
    public boolean compareAndSet(V old, V value) { return compareAndExchange(old, value) == old; }
    public boolean weakCompareAndSetVolatile(V old, V value) { return compareAndExchange(old, value) == old; }
    public boolean weakCompareAndSetPlain(V old, V value) { return compareAndExchange(old, value) == old; }
    public V getAndSet(V value) { return compareAndExchange(get(), value); }

    public V compareAndExchange(V expected, V value) {
        V old = get();
        if (old == expected) set(value);
        return old;
    }
}
