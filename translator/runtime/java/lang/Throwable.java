package java.lang;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.svm.Trace;
import java.svm.Types;
import java.util.Arrays;

/** Every program links this to report what it does not catch, so printing one uses little else. */
public class Throwable implements java.io.Serializable {
    /** Causes may form a cycle. */
    private static final int DEEPEST_PRINTED = 64;

    /** As java.svm.Trace keeps it; null if there is none to keep. Public for the rest of the runtime. */
    public int[] trace;

    private final String message;

    /** This object itself, until a cause is given. */
    private Throwable cause = this;

    private Extras extras;

    public Throwable() { this((String) null); }

    public Throwable(String message) {
        this.message = message;
        fillInStackTrace();
    }

    public Throwable(String message, Throwable cause) {
        this(message);
        this.cause = cause;
    }

    public Throwable(Throwable cause) { this(cause == null ? null : cause.toString(), cause); }

    protected Throwable(String message, Throwable cause, boolean keepsSuppressed, boolean keepsTrace) {
        this.message = message;
        this.cause = cause;
        if (!keepsSuppressed) extras().ignoresSuppressed = true;
        if (keepsTrace) fillInStackTrace();
    }

    public String getMessage() { return message; }
    public String getLocalizedMessage() { return getMessage(); }
    public Throwable getCause() { return cause == this ? null : cause; }

    public Throwable initCause(Throwable given) {
        if (cause != this)
            throw new IllegalStateException("Can't overwrite cause with " + (given == null ? "a null" : given), this);
        if (given == this) throw new IllegalArgumentException("Self-causation not permitted", this);
        cause = given;
        return this;
    }

    final void setCause(Throwable given) { cause = given; }

    public Throwable fillInStackTrace() {
        trace = Trace.capture();
        return this;
    }

    public StackTraceElement[] getStackTrace() {
        if (extras != null && extras.replacedTrace != null) return extras.replacedTrace.clone();
        return Trace.elements(trace == null ? new int[0] : trace);
    }

    public void setStackTrace(StackTraceElement[] elements) {
        extras().replacedTrace = elements.clone();
        trace = null;
    }

    public final void addSuppressed(Throwable other) {
        if (other == this) throw new IllegalArgumentException("Self-suppression not permitted", other);
        if (other == null) throw new NullPointerException("Cannot suppress a null exception.");
        if (extras().ignoresSuppressed) return;
        extras.suppressed = Arrays.copyOf(extras.suppressed, extras.suppressed.length + 1);
        extras.suppressed[extras.suppressed.length - 1] = other;
    }

    public final Throwable[] getSuppressed() { return extras().suppressed.clone(); }

    @Override
    public String toString() {
        String name = Types.nameOf(Types.classOf(this));
        String text = getLocalizedMessage();
        return text == null ? name : name.concat(": ").concat(text);
    }

    public void printStackTrace() { printStackTrace(System.err); }

    public void printStackTrace(PrintStream out) { print(out, "", "", new int[0], DEEPEST_PRINTED); }

    public void printStackTrace(PrintWriter out) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        printStackTrace(new PrintStream(bytes));
        out.print(new String(bytes.toByteArray()));
    }

    private void print(PrintStream out, String indent, String caption, int[] enclosing, int levels) {
        out.print(indent.concat(caption).concat(toString()).concat("\n"));
        if (trace != null) {
            Trace.print(out, trace, enclosing, indent);
            enclosing = trace;
        }
        if (levels == 0) return;
        if (extras != null) extras.print(out, indent, enclosing, levels);
        Throwable next = getCause();
        if (next != null) next.print(out, indent, "Caused by: ", enclosing, levels - 1);
    }

    private Extras extras() { return extras == null ? extras = new Extras() : extras; }

    /** What few exceptions have. Its code is linked only if a program can make one. */
    private static class Extras {
        StackTraceElement[] replacedTrace;
        Throwable[] suppressed = {};
        boolean ignoresSuppressed;

        void print(PrintStream out, String indent, int[] enclosing, int levels) {
            for (int i = 0; replacedTrace != null && i < replacedTrace.length; i++)
                out.println(indent + "\tat " + replacedTrace[i]);
            for (Throwable other : suppressed)
                other.print(out, indent.concat("\t"), "Suppressed: ", enclosing, levels >> 1);
        }
    }
}
