import java.io.*;
import java.util.*;

/** A constant format, parsed at translation, must take the same way through the printers as any other. */
public class FormatCallers {
    static final Locale NONE = null;

    static class Loud extends PrintStream {
        Loud() { super(System.out); }

        @Override
        public PrintStream format(String format, Object... arguments) {
            return super.format("<" + format + ">", arguments);
        }

        @Override
        public PrintStream printf(Locale locale, String format, Object... arguments) {
            return super.printf(locale, "[%s %d]%n", format.strip(), arguments.length);
        }
    }

    static class LoudWriter extends PrintWriter {
        LoudWriter() { super(System.out, true); }

        @Override
        public PrintWriter printf(String format, Object... arguments) { return super.printf("(%s)%n", format); }

        @Override
        public PrintWriter format(Locale locale, String format, Object... arguments) {
            return super.format(locale, "{" + format + "}%n", arguments);
        }
    }

    static class Recorder implements Appendable {
        public Appendable append(char c) { return note("'" + c); }
        public Appendable append(CharSequence text) { return note(text.getClass().getSimpleName() + " " + text); }
        public Appendable append(CharSequence text, int start, int end) { return note(text + " " + start + " " + end); }

        Appendable note(String call) {
            System.out.println(call);
            return this;
        }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println(" null");
        } catch (RuntimeException e) {
            System.out.println(" " + e);
        }
    }

    static void use(PrintStream out) {
        out.printf("a%d%n", 1).format("b%d%n", 2).printf(Locale.US, "c%,d%n", 3000).format(NONE, "d%,d%n", 4000);
        System.out.println(out.checkError());
    }

    static void use(PrintWriter out) {
        out.printf("a%d%n", 1).format("b%d%n", 2).printf(Locale.US, "c%,d%n", 3000).format(NONE, "d%,d%n", 4000);
        System.out.println(out.checkError());
    }

    public static void main(String[] args) {
        use(System.out);
        use(new Loud());
        use(new PrintWriter(System.out));
        use(new LoudWriter());
        PrintStream stream = new PrintStream(new ByteArrayOutputStream());
        stream.close();
        use(stream.printf("%q"));
        PrintWriter writer = new PrintWriter(new StringWriter());
        writer.close();
        use(writer.printf("%q"));

        Formatter formatter = new Formatter(new Recorder());
        formatter.format("a%3db%-3s%%%n", 1, "x").format(Locale.ROOT, "%5d|%.1f", null, 0.25).close();
        attempt(() -> formatter.format("%d", 1));
        attempt(() -> formatter.format("%q", 1));
        attempt(() -> ((PrintStream) null).printf("%d", 1));

        // A fault in the format comes before any output, and one in an argument after what precedes it.
        attempt(() -> System.out.printf("before %d %q", 1));
        attempt(() -> System.out.printf("before %d %-d", 1, 2));
        attempt(() -> System.out.printf("before %d %d", 1, "two"));
        attempt(() -> System.out.printf("before %d %d", 1));
        attempt(() -> System.out.printf("before %<d", 1));
        attempt(() -> System.out.printf("%s %2$s%n", (Object[]) null));
        for (int i = 0; i < 2; i++) {
            System.out.println(String.format(i == 0 ? "%d" : "%x", 255) + "%o".formatted(i + 8));
        }
    }
}
