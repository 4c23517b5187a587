package java.svm;

/**
 * Stack traces. One is kept as the class id of its Throwable and then return addresses, innermost first. It is turned
 * into frames only when it is read.
 *
 * <p>The translator's table holds sites: pairs of a code address and a value that holds from there on. A negative value
 * is the complement of a method's record, or of zero for code that traces leave out; any other is a line, or zero if
 * that is unknown. A record is the addresses of three texts: the class, after its module and a slash if it has one; the
 * method; and the file, or zero. A method that helps to make exceptions has an odd record, which is followed by the
 * least and the greatest of their class ids.
 */
public final class Trace {
    public static final int CLASS = 0, METHOD = 4, FILE = 8;
    private static final int FIRST_MADE = 12, LAST_MADE = 14;

    /** As many as `java` keeps. */
    private static final int MAX_FRAMES = 1024;

    /** A lambda adds a call that is not shown, and so does each step of making the exception. */
    private static final int MAX_CALLS = 2 * MAX_FRAMES + 32;

    private Trace() {}

    public static int[] capture(Throwable thrown) {
        return fill(new int[Vm.depth() < MAX_CALLS ? Vm.depth() : MAX_CALLS], thrown);
    }

    /** The id takes the place of the call to this method. */
    static int[] fill(int[] trace, Throwable thrown) {
        trace[0] = Types.classOf(thrown);
        for (int i = 1, level = Vm.depth() - 1; i < trace.length; i++) trace[i] = --level < 0 ? 0 : Vm.caller(level);
        return trace;
    }

    /** The sites of the frames to show, and then at least one zero. */
    public static int[] frames(int[] trace) {
        int[] sites = new int[trace.length];
        int count = 0;
        for (int i = 1; i < trace.length && count < MAX_FRAMES; i++) {
            int site = siteOf(trace[i]);
            int record = recordOf(site);
            if (Facts.extendsThrowable() && count == 0 && makes(record, trace[0])) continue;
            if (record != 0) sites[count++] = site;
        }
        return sites;
    }

    /** How many frames there are in what `frames` gave. */
    public static int count(int[] sites) {
        int count = 0;
        while (sites[count] != 0) count++;
        return count;
    }

    private static int siteOf(int address) {
        int low = Image.firstSite();
        for (int high = Image.sitesEnd(); high - low > 8; ) {
            int middle = low + (high - low >> 1 & -8);
            if (Vm.read32(middle) < address) low = middle;
            else high = middle;
        }
        return low;
    }

    private static int recordOf(int site) {
        while (line(site) >= 0) site -= 8;
        return -1 - line(site);
    }

    private static boolean makes(int record, int id) {
        return (record & 1) != 0 && id >= Vm.read16(record - 1 + FIRST_MADE) && id <= Vm.read16(record - 1 + LAST_MADE);
    }

    public static int line(int site) {
        return Vm.read32(site + 4);
    }

    /** The CLASS, METHOD or FILE of a frame; null if it has no file. */
    public static String part(int site, int which) {
        int text = Vm.read32((recordOf(site) & -2) + which);
        return text == 0 ? null : Console.stringAt(text);
    }

    /** A frame as a printed trace has it. */
    public static String text(int site) {
        String place = part(site, FILE);
        if (place == null) place = "Unknown Source";
        else if (line(site) > 0) place = place.concat(":").concat(Text.of(line(site)));
        String method = part(site, CLASS).concat(".").concat(part(site, METHOD));
        return "\tat ".concat(method).concat("(").concat(place).concat(")");
    }
}
