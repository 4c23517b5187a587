import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Optional;

/** Stack traces, causes and suppressed exceptions. */
public class Traces {
    static class Picky extends RuntimeException {
        Picky(int n) {
            super("picky " + 10 / n);
            if (n < 0) throw new IllegalArgumentException("made by another's constructor");
        }
    }

    static class Pickier extends Picky {
        Pickier(int n) { super(n); }

        @Override public Throwable fillInStackTrace() {
            System.out.println("filling before the message is " + getMessage());
            return super.fillInStackTrace();
        }
    }

    static class Traceless extends Exception {
        @Override public Throwable fillInStackTrace() { return this; }
    }

    static class Switched extends Exception {
        Switched(boolean suppresses, boolean traces) { super("switched", null, suppresses, traces); }
    }

    /** All of these are equal, and none is the same. */
    static class Masked extends Exception {
        Throwable shown;

        Masked(Throwable shown) {
            super("real", new Error("never shown"));
            this.shown = shown;
        }

        @Override public Throwable getCause() { return shown; }
        @Override public String getLocalizedMessage() { return "localized"; }
        @Override public StackTraceElement[] getStackTrace() { return new StackTraceElement[0]; }
        @Override public boolean equals(Object other) { return true; }
        @Override public int hashCode() { return 0; }
    }

    static class Broken {
        static int value = Integer.signum(1) / zero();
    }

    static class BrokenChild extends Broken {
        static int other = zero();
    }

    static class Silent {
        static int value = zero() == 0 ? fail(new AssertionError()) : 0;
    }

    static int zero() { return 0; }
    static int fail(Error error) { throw error; }
    static Exception deeper(int depth, Throwable cause) { return depth == 0 ? new Exception("deep", cause) : deeper(depth - 1, cause); }
    static void show(Throwable thrown) { thrown.printStackTrace(System.out); }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            show(thrown);
        }
    }

    /** For what the runtime's core throws, whose own frames are not shown. */
    static void describe(Runnable action) {
        try {
            action.run();
        } catch (Throwable thrown) {
            System.out.println(thrown + " from " + thrown.getCause());
        }
    }

    static void cycles() {
        Exception first = new Exception("first"), second = deeper(2, first);
        first.initCause(second);
        first.addSuppressed(second);
        second.addSuppressed(first);
        Exception twice = new Exception("twice");
        first.addSuppressed(twice);
        first.addSuppressed(twice);
        twice.addSuppressed(deeper(1, new Error()));
        show(first);
        Masked masked = new Masked(new Masked(null));
        show(masked);
        masked.shown = masked;
        show(masked);
    }

    static void longChain() {
        Throwable chain = null;
        for (int i = 0; i < 70; i++) chain = new Error(null, chain);
        StringWriter text = new StringWriter();
        chain.printStackTrace(new PrintWriter(text));
        System.out.println(text.toString().length() + " " + text.toString().hashCode());
    }

    static void replacedTraces() {
        Exception outer = deeper(3, deeper(1, null));
        outer.setStackTrace(Arrays.copyOfRange(outer.getStackTrace(), 2, 6));
        show(outer);
        outer.getCause().setStackTrace(new StackTraceElement[] {new StackTraceElement("a.B", "c", null, 1),
            new StackTraceElement("loader", "module", "1.0", "D", "e", "D.java", -2), outer.getStackTrace()[3]});
        show(outer);
        show(outer.fillInStackTrace());
        describe(() -> outer.setStackTrace(new StackTraceElement[] {outer.getStackTrace()[0], null}));
        for (Exception each : new Exception[] {new Traceless(), new Switched(true, false), new Switched(false, true)}) {
            show(each.fillInStackTrace());
            each.setStackTrace(outer.getStackTrace());
            each.addSuppressed(new Traceless());
            show(each);
        }
    }

    static void streams() {
        Throwable nameless = new Error(null, new Error() { @Override public String toString() { return null; } });
        nameless.printStackTrace(new PrintStream(System.out) {
            @Override public void println(Object line) { System.out.println((line == nameless) + " object " + line); }
            @Override public void println(String line) { System.out.println("string " + line); }
        });
        nameless.printStackTrace(new PrintWriter(System.out) {
            @Override public void println(Object line) { System.out.println((line == nameless) + " writer " + line); }
        });
    }

    static void elements() {
        StackTraceElement[] here = Thread.currentThread().getStackTrace();
        System.out.println(here[0].getClassName() + " " + here[0].getMethodName() + " " + here[0].getModuleName());
        System.out.println(here[1] + " " + here[2] + " " + here.length + " " + here[1].getClassLoaderName());
        System.out.println(here[1].hashCode() + " " + new Thread().getStackTrace().length);
        try {
            Optional.empty().get();
        } catch (NoSuchElementException e) {
            show(e);
        }
    }

    static void overflow(Runnable[] self) { self[0].run(); }

    public static void main(String[] args) {
        attempt(() -> { throw new Pickier(1); });
        attempt(() -> new Pickier(0));
        attempt(() -> new Picky(-1));
        cycles();
        longChain();
        replacedTraces();
        streams();
        elements();
        for (int i = 0; i < 2; i++) {
            attempt(() -> BrokenChild.other++);
            attempt(() -> Broken.value++);
            attempt(() -> Silent.value++);
        }
        Runnable[] self = new Runnable[1];
        self[0] = () -> overflow(self);
        try {
            overflow(self);
        } catch (StackOverflowError e) {
            System.out.println(e.getStackTrace().length);
        }
        describe(() -> new Error("a", null).initCause(new Error("b")));
        describe(() -> new ExceptionInInitializerError().initCause(null));
        describe(() -> System.arraycopy(new int[2], 1, new int[2], 0, Integer.MAX_VALUE));
        describe(() -> System.arraycopy(new int[2], 0, new int[2], Integer.MAX_VALUE, 2));
        describe(() -> System.out.println(new byte[Integer.MAX_VALUE - 1].length));
        describe(() -> System.out.println(new long[0][Integer.MAX_VALUE].length));
        describe(() -> System.out.println(new long[1][Integer.MAX_VALUE].length));
        throw new Error() { @Override public String getMessage() { throw new IllegalStateException(); } };
    }
}
