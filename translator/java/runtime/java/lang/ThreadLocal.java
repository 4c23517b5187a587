package java.lang;

import java.util.Objects;
import java.util.function.Supplier;

/** With one thread, a variable that is initialised on first use. The JDK prints doubles through one. */
public class ThreadLocal<T> {
    private T value;
    private boolean present;

    public ThreadLocal() {}

    public static <S> ThreadLocal<S> withInitial(Supplier<? extends S> supplier) {
        Objects.requireNonNull(supplier);
        return new ThreadLocal<>() {
            @Override
            protected S initialValue() { return supplier.get(); }
        };
    }

    protected T initialValue() { return null; }

    public T get() {
        if (!present) {
            value = initialValue();
            present = true;
        }
        return value;
    }

    public void set(T value) {
        this.value = value;
        present = true;
    }

    public void remove() {
        value = null;
        present = false;
    }
}
