package java.util.concurrent;

/** With one thread, a task is computed when it is forked. From JDK 19 on, BigInteger multiplies through these. */
public abstract class RecursiveTask<V> {
    private V result;
    private boolean done;

    protected abstract V compute();

    public final V invoke() {
        if (!done) result = compute();
        done = true;
        return result;
    }

    public final V join() { return invoke(); }
}
