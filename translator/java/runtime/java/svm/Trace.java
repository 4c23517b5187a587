package java.svm;

/**
 * Stack traces. One is kept as the class id of its Throwable and then return addresses, innermost first. It is turned
 * into frames only when it is read.
 *
 * <p>The translator gives three tables. A site is a word: the code address from which a line holds. That line is 16
 * bits in the second table, or zero if it is unknown. The third has a record for each method: its first site, and then
 * the addresses of three texts. They are the class, after its module and a slash if it has one; the method; and the
 * file, or zero. Code that traces leave out has no class. A method that helps to make exceptions has 1 added to the
 * address of its name, and before the name are the least and the greatest of their class ids.
 */
public final class Trace {
    public static final int CLASS = 4, METHOD = 8, FILE = 12;
    private static final int SITE_BYTES = 4, RECORD_BYTES = 16;
    /** From the odd address. */
    private static final int FIRST_MADE = -5, LAST_MADE = -3;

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
            int site = lastBelow(trace[i], Image.firstSite(), Image.sitesEnd(), SITE_BYTES);
            int record = recordOf(site);
            if (Facts.extendsThrowable() && count == 0 && makes(Vm.read32(record + METHOD), trace[0])) continue;
            if (Vm.read32(record + CLASS) != 0) sites[count++] = site;
        }
        return sites;
    }

    /** How many frames there are in what `frames` gave. */
    public static int count(int[] sites) {
        int count = 0;
        while (sites[count] != 0) count++;
        return count;
    }

    /** Searches a table whose entries ascend by their first word. Their size is a power of two. */
    private static int lastBelow(int key, int low, int high, int size) {
        while (high - low > size) {
            int middle = low + (high - low >> 1 & -size);
            if (Vm.read32(middle) < key) low = middle;
            else high = middle;
        }
        return low;
    }

    private static int recordOf(int site) {
        return lastBelow(site + 1, Image.sitesEnd(), Image.recordsEnd(), RECORD_BYTES);
    }

    private static boolean makes(int name, int id) {
        return (name & 1) != 0 && id >= Vm.read16(name + FIRST_MADE) && id <= Vm.read16(name + LAST_MADE);
    }

    public static int line(int site) {
        return Vm.read16(Image.lineOfSiteZero() + (site >> 1));
    }

    /** The CLASS, METHOD or FILE of a frame; null if it has no file. */
    public static String part(int site, int which) {
        int text = Vm.read32(recordOf(site) + which) & -2;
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
