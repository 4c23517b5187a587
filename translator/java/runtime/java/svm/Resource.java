package java.svm;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.net.URL;

/**
 * Reads one of the class path's resources from static memory.
 *
 * <p>{@link Image#resources} starts with a count, and that many hashes of <i>marks</i>, which stand for what the class
 * path had and the image does not. An entry follows for each resource that it has, and then a zero.
 * translator/java/link/resources.ts chooses both, and gives the forms of a mark.
 */
public final class Resource extends InputStream {
    private static final int NAME = 0, HASH = 4, IS_IN_JAR = 8, START = 12, END = 16, ENTRY_BYTES = 20;

    private int next;
    private final int end;

    private Resource(int entry) {
        next = Vm.read32(entry + START);
        end = Vm.read32(entry + END);
    }

    /** Null for no entry. The buffer gives it the marks, the checks and the closing that it has under `java`. */
    public static InputStream open(int entry) {
        return entry == 0 ? null : new BufferedInputStream(new Resource(entry));
    }

    public static URL locate(int entry) { return entry == 0 ? null : new URL(entry); }

    /** As a class finds it. The JDK's classes look only in their own modules, which hide all but class files. */
    public static int find(Class<?> owner, String name) {
        if (!owner.isOnClassPath()) {
            if (name.endsWith(".class")) refuse(name, " may be the JDK's, which is not supported");
            return 0;
        }
        if (name.startsWith("/")) return find(name.substring(1));
        String folder = owner.getPackageName().replace('.', '/');
        return find(folder.isEmpty() ? name : folder.concat("/").concat(name));
    }

    /** As a class loader finds it. Gives its entry, or 0 if the class path had no such thing. */
    public static int find(String name) {
        String path = plainPath(name);
        if (path == null) return 0;
        int hash = path.hashCode();
        for (int entry = endOfMarks(); Vm.read32(entry + NAME) != 0; entry += ENTRY_BYTES) {
            if (Vm.read32(entry + HASH) != hash || !Console.stringAt(Vm.read32(entry + NAME)).equals(path)) continue;
            // A jar knows a name in one spelling only.
            return Vm.read32(entry + IS_IN_JAR) == 0 || path.equals(name) ? entry : 0;
        }
        if (isMarked(path.concat("/"))) refuse(name, " is a folder, which is not supported");
        boolean mayExist = isMarked(path) || isMarked("*".concat(path.substring(path.lastIndexOf('.') + 1)));
        for (int slash = -1; !mayExist; ) {
            mayExist = isMarked(path.substring(0, slash + 1).concat("/*"));
            slash = path.indexOf('/', slash + 1);
            if (slash < 0) break;
        }
        if (mayExist) refuse(name, " may exist, but is not in the image; translate with --embed and its file or jar");
        return 0;
    }

    /** With no empty names, `.` or `..`, or null if it leads out of the class path. */
    private static String plainPath(String name) {
        if (name.startsWith("/")) return null;
        String path = "";
        boolean hasEmptyName = false;
        for (int start = 0, end; start < name.length(); start = end + 1) {
            end = name.indexOf('/', start);
            if (end < 0) end = name.length();
            String part = name.substring(start, end);
            hasEmptyName |= part.isEmpty();
            if (part.equals("..")) {
                // `java` looks for one file then, and opens another.
                if (hasEmptyName) refuse(name, " has .. after //, which is not supported");
                if (path.isEmpty()) return null;
                path = path.substring(0, path.lastIndexOf('/'));
            } else if (!part.isEmpty() && !part.equals(".")) {
                path = path.concat("/").concat(part);
            }
        }
        return path.isEmpty() ? path : path.substring(1);
    }

    private static int endOfMarks() { return Image.resources() + 4 + 4 * Vm.read32(Image.resources()); }

    private static boolean isMarked(String mark) {
        int hash = mark.hashCode();
        for (int at = endOfMarks() - 4; at > Image.resources(); at -= 4) if (Vm.read32(at) == hash) return true;
        return false;
    }

    private static void refuse(String name, String reason) {
        Fail.unsupported("the resource \"".concat(name).concat("\"").concat(reason));
    }

    @Override
    public int read() { return next < end ? Vm.read8(next++) : -1; }

    /** Only its buffer calls this, and has checked the range. */
    @Override
    public int read(byte[] bytes, int offset, int length) {
        if (next == end && length > 0) return -1;
        int count = (int) skip(length);
        Vm.copy(Vm.addressOf(bytes) + Vm.ELEMENTS + offset, next - count, count);
        return count;
    }

    @Override
    public long skip(long count) {
        int skipped = count < 0 ? 0 : count < available() ? (int) count : available();
        next += skipped;
        return skipped;
    }

    @Override
    public int available() { return end - next; }
}
