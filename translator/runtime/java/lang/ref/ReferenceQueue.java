package java.lang.ref;

/** Always empty, since no reference is cleared. */
public class ReferenceQueue<T> {
    public Reference<? extends T> poll() { return null; }
}
