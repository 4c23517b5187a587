package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.svm.Facts;
import java.svm.Trace;
import java.svm.Types;

/** Every program links this to report what it does not catch, so printing one uses little else. */
public class Throwable implements java.io.Serializable {
    /** As java.svm.Trace keeps it; null if there is none, or if it was replaced. Public for the rest of the runtime. */
    public int[] trace;

    /** Set after fillInStackTrace, which a subclass can tell. */
    String message;

    Extras extras;

    /** What few exceptions have. Only a program that can make one links the code that prints it. */
    static final class Extras {
        Throwable cause;
        boolean hasCause;
        Throwable[] suppressed;
        boolean ignoresSuppressed;
        boolean ignoresTrace;

        /** It holds while `trace` is null. */
        GivenTrace given;
    }

    /** A class of its own, so that only a program that calls setStackTrace links StackTraceElement. */
    static class GivenTrace {
        final StackTraceElement[] elements;

        GivenTrace(StackTraceElement[] elements) { this.elements = elements; }

        String[] lines() {
            String[] lines = new String[elements.length];
            for (int i = 0; i < lines.length; i++) lines[i] = "\tat ".concat(elements[i].toString());
            return lines;
        }
    }

    public Throwable() { this((String) null); }

    public Throwable(String message) {
        fillInStackTrace();
        this.message = message;
    }

    public Throwable(String message, Throwable cause) {
        this(message);
        setCause(cause);
    }

    public Throwable(Throwable cause) {
        this((String) null);
        if (cause != null) message = cause.toString();
        setCause(cause);
    }

    protected Throwable(String message, Throwable cause, boolean keepsSuppressed, boolean keepsTrace) {
        if (keepsTrace) fillInStackTrace();
        this.message = message;
        setCause(cause);
        extras.ignoresSuppressed = !keepsSuppressed;
        extras.ignoresTrace = !keepsTrace;
    }

    public String getMessage() { return message; }
    public String getLocalizedMessage() { return getMessage(); }
    public Throwable getCause() { return extras == null ? null : extras.cause; }

    public Throwable initCause(Throwable given) {
        if (extras().hasCause) {
            String offered = given == null ? "a null" : given.toString();
            throw new IllegalStateException("Can't overwrite cause with " + offered, this);
        }
        if (given == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        setCause(given);
        return this;
    }

    /** The JDK's exceptions call this too. */
    final void setCause(Throwable given) {
        extras().cause = given;
        extras.hasCause = true;
    }

    public Throwable fillInStackTrace() {
        if (!Facts.chainsThrowables() || extras == null || !extras.ignoresTrace) trace = Trace.capture(this);
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (trace != null) return StackTraceElementPatch.ofTrace(trace);
        return extras == null || extras.given == null ? new StackTraceElement[0] : extras.given.elements.clone();
    }

    public void setStackTrace(StackTraceElement[] elements) {
        elements = elements.clone();
        for (int i = 0; i < elements.length; i++) {
            if (elements[i] == null) throw new NullPointerException("stackTrace[" + i + "]");
        }
        if (extras().ignoresTrace) return;
        extras.given = new GivenTrace(elements);
        trace = null;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
        if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
        if (extras().ignoresSuppressed) return;
        extras.suppressed = copyOfSuppressed(1);
        extras.suppressed[extras.suppressed.length - 1] = other;
    }

    public final Throwable[] getSuppressed() { return copyOfSuppressed(0); }

    private Throwable[] copyOfSuppressed(int spare) {
        int count = extras == null || extras.suppressed == null ? 0 : extras.suppressed.length;
        Throwable[] copy = new Throwable[count + spare];
        while (--count >= 0) copy[count] = extras.suppressed[count];
        return copy;
    }

    @Override
    public String toString() {
        String name = Types.nameOf(Types.classOf(this));
        String text = getLocalizedMessage();
        return text == null ? name : name.concat(": ").concat(text);
    }

    public void printStackTrace() { printStackTrace(System.err); }

    public void printStackTrace(PrintStream out) {
        if (Facts.chainsThrowables() || Facts.overridesPrintln()) {
            new TracePrinter.ToStream(out).print(this);
            return;
        }
        out.println(toString());
        if (trace == null) return;
        int[] sites = Trace.frames(trace);
        for (int i = 0; sites[i] != 0; i++) out.println(Trace.text(sites[i]));
    }

    public void printStackTrace(PrintWriter out) { new TracePrinter.ToWriter(out).print(this); }

    Extras extras() { return extras == null ? extras = new Extras() : extras; }
}
