package java.lang;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.svm.Facts;
import java.svm.Text;
import java.svm.Trace;

/** Prints a Throwable with its suppressed exceptions and its causes, each of them once. */
abstract class TracePrinter {
    /** An overridden getCause can make causes without end. `java` then overflows its stack, at about this depth. */
    private static final int MAX_DEPTH = 10_000;

    private Printed printed;

    private static final class Printed {
        Throwable thrown;
        Printed earlier;
    }

    abstract void println(String line);

    /** A subclass of the stream is given the first Throwable itself, and not its text. */
    abstract void println(Throwable thrown);

    final void print(Throwable thrown) {
        isNew(thrown);
        println(thrown);
        printDetails(thrown, "", new String[0], 0);
    }

    private void printEnclosed(Throwable thrown, String indent, String caption, String[] enclosing, int depth) {
        if (depth == MAX_DEPTH) throw new StackOverflowError();
        String text = thrown.toString();
        if (text == null) text = "null";
        boolean isNew = isNew(thrown);
        println(indent.concat(caption).concat(isNew ? text : "[CIRCULAR REFERENCE: ".concat(text).concat("]")));
        if (isNew) printDetails(thrown, indent, enclosing, depth);
    }

    /** The outermost frames are only counted, where `enclosing` has them too. */
    private void printDetails(Throwable thrown, String indent, String[] enclosing, int depth) {
        String[] frames = framesOf(thrown);
        int own = frames.length;
        for (int other = enclosing.length; own > 0 && other > 0 && frames[own - 1].equals(enclosing[--other]); ) own--;
        for (int i = 0; i < own; i++) println(indent.concat(frames[i]));
        if (own < frames.length) println(indent.concat("\t... ").concat(Text.of(frames.length - own)).concat(" more"));
        if (thrown.extras != null && thrown.extras.suppressed != null) {
            for (Throwable other : thrown.extras.suppressed) {
                printEnclosed(other, indent.concat("\t"), "Suppressed: ", frames, depth + 1);
            }
        }
        Throwable cause = thrown.getCause();
        if (cause != null) printEnclosed(cause, indent, "Caused by: ", frames, depth + 1);
    }

    private boolean isNew(Throwable thrown) {
        for (Printed each = printed; each != null; each = each.earlier) {
            if (each.thrown == thrown) return false;
        }
        Printed next = new Printed();
        next.thrown = thrown;
        next.earlier = printed;
        printed = next;
        return true;
    }

    private static String[] framesOf(Throwable thrown) {
        if (thrown.trace == null) {
            return thrown.extras == null || thrown.extras.given == null ? new String[0] : thrown.extras.given.lines();
        }
        int[] sites = Trace.frames(thrown.trace);
        String[] frames = new String[Trace.count(sites)];
        for (int i = 0; i < frames.length; i++) frames[i] = Trace.text(sites[i]);
        return frames;
    }

    /** `java` calls println(Object), which links every class's toString. Only a subclass can tell. */
    static final class ToStream extends TracePrinter {
        private final PrintStream out;

        ToStream(PrintStream out) {
            if (out == null) throw new NullPointerException();
            this.out = out;
        }

        @Override
        void println(String line) {
            if (Facts.overridesPrintln()) out.println((Object) line);
            else out.println(line);
        }

        @Override
        void println(Throwable thrown) {
            if (Facts.overridesPrintln()) out.println(thrown);
            else out.println(thrown.toString());
        }
    }

    static final class ToWriter extends TracePrinter {
        private final PrintWriter out;

        ToWriter(PrintWriter out) {
            if (out == null) throw new NullPointerException();
            this.out = out;
        }

        @Override
        void println(String line) { out.println((Object) line); }

        @Override
        void println(Throwable thrown) { out.println(thrown); }
    }
}
