package java.svm;

import java.io.PrintStream;

/**
 * Stack traces. One is kept as return addresses, innermost first, and only turned into text when it is printed.
 *
 * <p>The translator's table holds pairs of a code address and a value that holds from there on. A negative value is
 * the complement of a method's record, or of zero for code that traces leave out; any other is a line. A record is
 * the addresses of three texts: class, method and file.
 */
public final class Trace {
    private static final int MAX_FRAMES = 1024;

    /** The line that the last call of methodAt found. */
    private static int line;

    private Trace() {}

    public static int[] capture() {
        return fill(new int[Vm.depth() < MAX_FRAMES ? Vm.depth() : MAX_FRAMES]);
    }

    static int[] fill(int[] trace) {
        for (int i = 0, level = Vm.depth(); i < trace.length; i++) trace[i] = --level < 0 ? 0 : Vm.caller(level);
        return trace;
    }

    private static int methodAt(int address) {
        int record = 0;
        for (int at = Image.firstSite(); at < Image.sitesEnd() && Vm.read32(at) < address; at += 8) {
            line = Vm.read32(at + 4);
            if (line < 0) record = -1 - line;
        }
        return record;
    }

    /** Equal for two addresses on one line of one method. */
    private static int placeOf(int address) {
        return (methodAt(address) << 12) + line;
    }

    private static String textAt(int place) {
        return Console.stringAt(Vm.read32(place));
    }

    /** Prints the frames, and only counts the outermost of them that `enclosing` shares. */
    public static void print(PrintStream out, int[] trace, int[] enclosing, String indent) {
        int own = trace.length;
        for (int other = enclosing.length;
                own > 0 && other > 0 && placeOf(trace[own - 1]) == placeOf(enclosing[--other]);)
            own--;
        int shared = 0;
        for (int i = 0; i < trace.length; i++) {
            int record = methodAt(trace[i]);
            if (record == 0) continue;
            if (i >= own) {
                shared++;
                continue;
            }
            out.print(indent);
            out.print("\tat ");
            for (int part = 0; part < 3; part++) {
                out.print(textAt(record + 4 * part));
                out.print(".(:".value[part]);
            }
            out.print(line);
            out.print(")\n");
        }
        if (shared == 0) return;
        out.print(indent);
        out.print(Text.fill("\t... 1 more\n", shared, 0, 0));
    }

    public static StackTraceElement[] elements(int[] trace) {
        int count = 0;
        StackTraceElement[] elements = new StackTraceElement[trace.length];
        for (int address : trace) {
            int record = methodAt(address);
            if (record != 0)
                elements[count++] = new StackTraceElement(textAt(record), textAt(record + 4), textAt(record + 8), line);
        }
        return java.util.Arrays.copyOf(elements, count);
    }
}
