package java.util.concurrent.atomic;

import java.svm.Patch;
import java.svm.Shadow;

/** Plain accesses in place of a VarHandle. */
@Patch(value = "java/util/concurrent/atomic/AtomicBoolean", initializer = Patch.REPLACE)
final class AtomicBooleanPatch {
    @Shadow
    public native boolean get();

    @Shadow
    public native void set(boolean value);

    public boolean getPlain() { return get(); }
    public boolean getOpaque() { return get(); }
    public boolean getAcquire() { return get(); }
    public void lazySet(boolean value) { set(value); }
    public void setPlain(boolean value) { set(value); }
    public void setOpaque(boolean value) { set(value); }
    public void setRelease(boolean value) { set(value); }
    public boolean weakCompareAndSet(boolean old, boolean x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetPlain(boolean old, boolean x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetVolatile(boolean old, boolean x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetAcquire(boolean old, boolean x) { return compareAndSet(old, x); }
    public boolean weakCompareAndSetRelease(boolean old, boolean x) { return compareAndSet(old, x); }
    public boolean compareAndExchangeAcquire(boolean old, boolean x) { return compareAndExchange(old, x); }
    public boolean compareAndExchangeRelease(boolean old, boolean x) { return compareAndExchange(old, x); }
    public boolean compareAndSet(boolean old, boolean x) { return compareAndExchange(old, x) == old; }
    public boolean getAndSet(boolean value) { return compareAndExchange(get(), value); }

    public boolean compareAndExchange(boolean expected, boolean value) {
        boolean old = get();
        if (old == expected) set(value);
        return old;
    }
}
