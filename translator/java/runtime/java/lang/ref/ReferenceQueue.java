package java.lang.ref;

import java.svm.Fail;

/** Holds only what the program has enqueued itself. As under HotSpot, the latest comes out first. */
public class ReferenceQueue<T> {
    private Reference<?> latest;

    void push(Reference<?> reference) {
        reference.next = latest == null ? reference : latest;
        latest = reference;
    }

    @SuppressWarnings("unchecked")
    public Reference<? extends T> poll() { return (Reference<? extends T>) pop(); }

    public Reference<? extends T> remove() throws InterruptedException { return take(0); }
    public Reference<? extends T> remove(long milliseconds) throws InterruptedException { return take(milliseconds); }

    private Reference<?> pop() {
        Reference<?> reference = latest;
        if (reference == null) return null;
        latest = reference.next == reference ? null : reference.next;
        reference.next = null;
        return reference;
    }

    @SuppressWarnings("unchecked")
    private Reference<? extends T> take(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("Negative timeout value");
        if (latest == null) {
            if (milliseconds == 0) Fail.unsupported("waiting for a reference to be cleared is not supported (threads)");
            Thread.sleep(milliseconds);
        }
        return (Reference<? extends T>) pop();
    }
}
