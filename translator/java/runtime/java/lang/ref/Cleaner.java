package java.lang.ref;

import java.util.Objects;
import java.util.concurrent.ThreadFactory;

/** No reference is ever cleared, so an action runs only when its Cleanable is told to clean. */
public final class Cleaner {
    public interface Cleanable {
        void clean();
    }

    private Cleaner() {}

    public static Cleaner create() { return new Cleaner(); }

    public static Cleaner create(ThreadFactory threads) {
        Objects.requireNonNull(threads, "threadFactory");
        return new Cleaner();
    }

    public Cleanable register(Object watched, Runnable action) {
        Objects.requireNonNull(watched, "obj");
        Objects.requireNonNull(action, "action");
        return new Cleanable() {
            private boolean isClean;

            @Override
            public void clean() {
                if (isClean) return;
                isClean = true;
                action.run();
            }
        };
    }
}
