package java.lang.ref;

/** The collector does not clear references, so each is a strong one, and only the program can enqueue it. */
public abstract class Reference<T> {
    private T referent;
    /** Null once it has been used. */
    private ReferenceQueue<? super T> queue;
    /** While in its queue: the next reference there, or this one if it is the last. */
    Reference<?> next;

    Reference(T referent) { this.referent = referent; }

    Reference(T referent, ReferenceQueue<? super T> queue) {
        this.referent = referent;
        this.queue = queue;
    }

    public T get() { return referent; }
    public void clear() { referent = null; }
    public final boolean refersTo(T object) { return referent == object; }
    public boolean isEnqueued() { return next != null; }
    public static void reachabilityFence(Object object) {}

    public boolean enqueue() {
        referent = null;
        if (queue == null) return false;
        queue.push(this);
        queue = null;
        return true;
    }

    @Override
    protected Object clone() throws CloneNotSupportedException { throw new CloneNotSupportedException(); }
}
