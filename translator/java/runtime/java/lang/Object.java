package java.lang;

import java.svm.Fail;
import java.svm.Heap;
import java.svm.Text;
import java.svm.Types;
import java.svm.Vm;

/** The root of all classes. With one thread, nobody waits to be notified. */
public class Object {
    public Object() {}

    public final Class<?> getClass() { return Types.classWithId(Types.classOf(this)); }

    public int hashCode() { return Vm.identityHash(this); }

    public boolean equals(Object other) { return this == other; }

    public String toString() { return Types.nameOf(Types.classOf(this)) + "@" + Text.ofBits(hashCode(), 4); }

    protected Object clone() throws CloneNotSupportedException {
        if (this instanceof Cloneable) return Heap.duplicate(this);
        throw new CloneNotSupportedException(Types.nameOf(Types.classOf(this)));
    }

    public final void notify() {}

    public final void notifyAll() {}

    public final void wait() throws InterruptedException {
        if (Thread.interrupted()) throw new InterruptedException();
        Fail.unsupported("Object.wait() is not supported (threads)");
    }

    public final void wait(long milliseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeout value is negative");
        if (milliseconds == 0 || Threads.current != null && Threads.current.isInterrupted()) wait();
        Thread.sleep(milliseconds);
    }

    public final void wait(long milliseconds, int nanoseconds) throws InterruptedException {
        if (milliseconds < 0) throw new IllegalArgumentException("timeoutMillis value is negative");
        if (nanoseconds < 0 || nanoseconds > 999_999) {
            throw new IllegalArgumentException("nanosecond timeout value out of range");
        }
        wait(nanoseconds > 0 && milliseconds < Long.MAX_VALUE ? milliseconds + 1 : milliseconds);
    }

    protected void finalize() throws Throwable {}
}
