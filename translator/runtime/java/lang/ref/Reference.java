package java.lang.ref;

/** The collector does not clear references, so each is a strong one. */
public abstract class Reference<T> {
    private T referent;

    Reference(T referent) { this.referent = referent; }

    public T get() { return referent; }
    public void clear() { referent = null; }
    public final boolean refersTo(T object) { return referent == object; }
    public static void reachabilityFence(Object object) {}
}
