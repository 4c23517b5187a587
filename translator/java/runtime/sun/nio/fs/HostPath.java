package sun.nio.fs;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.svm.FileDescription;
import java.svm.HostFiles;
import java.svm.Requests.Status;
import java.svm.Utf16;
import java.util.Objects;

/**
 * A Unix path. Its text has no doubled slash, and only the root's ends in one. The root has no names, and the empty
 * path has one, which is empty.
 */
public final class HostPath implements Path {
    private final String text;

    /** The text in UTF-8, by which paths are ordered and hashed. Made when it is first needed. */
    private byte[] bytes;

    HostPath(String text) { this.text = text; }

    static HostPath parse(String input) {
        char[] from = input.value, chars = new char[from.length];
        int count = 0;
        for (char c : from) {
            if (c == 0) throw new InvalidPathException(input, "Nul character not allowed");
            if (c != '/' || count == 0 || chars[count - 1] != '/') chars[count++] = c;
        }
        String text = new String(chars, 0, count > 1 && chars[count - 1] == '/' ? count - 1 : count);
        if (Utf16.firstUnpaired(from) >= 0) {
            throw new InvalidPathException(text, "Malformed input or input contains unmappable characters");
        }
        return new HostPath(text);
    }

    static HostPath of(Path path) {
        if (Objects.requireNonNull(path) instanceof HostPath own) return own;
        throw new ProviderMismatchException();
    }

    /** What the host is asked about. */
    String forHost() { return text.isEmpty() ? "." : text; }

    FileDescription describe(boolean follows) { return HostFiles.describe(forHost(), follows); }

    FileDescription describeExisting(boolean follows) throws IOException {
        FileDescription description = describe(follows);
        Failures.check(-description.status, this);
        return description;
    }

    @Override
    public FileSystem getFileSystem() { return HostFileSystem.get(); }

    @Override
    public boolean isAbsolute() { return !text.isEmpty() && text.charAt(0) == '/'; }

    private boolean isRoot() { return text.equals("/"); }

    @Override
    public Path getRoot() { return isAbsolute() ? new HostPath("/") : null; }

    @Override
    public Path getFileName() {
        int start = text.lastIndexOf('/') + 1;
        return isRoot() ? null : start == 0 && !text.isEmpty() ? this : new HostPath(text.substring(start));
    }

    @Override
    public HostPath getParent() {
        int slash = text.lastIndexOf('/');
        return slash < 0 || isRoot() ? null : new HostPath(text.substring(0, slash == 0 ? 1 : slash));
    }

    @Override
    public int getNameCount() {
        int count = isAbsolute() ? 0 : 1;
        for (char c : text.value) if (c == '/') count++;
        return isRoot() ? 0 : count;
    }

    @Override
    public Path getName(int index) { return subpath(index, index + 1); }

    @Override
    public Path subpath(int begin, int end) {
        if (begin < 0 || begin >= end || end > getNameCount()) throw new IllegalArgumentException();
        return new HostPath(text.substring(startOfName(begin), startOfName(end) - 1));
    }

    /** For the index after the last, where another name would start. */
    private int startOfName(int index) {
        int start = isAbsolute() ? 1 : 0;
        for (; index > 0; index--) {
            int slash = text.indexOf('/', start);
            start = (slash < 0 ? text.length() : slash) + 1;
        }
        return start;
    }

    @Override
    public boolean startsWith(Path other) {
        if (!(Objects.requireNonNull(other) instanceof HostPath start)) return false;
        if (start.isRoot()) return isAbsolute();
        return equals(start) || !start.text.isEmpty() && text.startsWith(start.text.concat("/"));
    }

    @Override
    public boolean endsWith(Path other) {
        if (!(Objects.requireNonNull(other) instanceof HostPath end)) return false;
        return equals(end) || !end.text.isEmpty() && text.endsWith("/".concat(end.text));
    }

    @Override
    public HostPath normalize() {
        HostPath result = new HostPath(isAbsolute() ? "/" : "");
        for (int index = 0, count = getNameCount(); index < count; index++) {
            String name = getName(index).toString();
            if (name.equals("..") && !result.text.isEmpty() && !result.endsByGoingUp()) result = result.up();
            else if (!name.equals(".")) result = result.child(name);
        }
        return equals(result) ? this : result;
    }

    private boolean endsByGoingUp() { return text.equals("..") || text.endsWith("/.."); }

    /** Without its last name, if it has one. */
    private HostPath up() { return isRoot() ? this : text.indexOf('/') < 0 ? new HostPath("") : getParent(); }

    /** The names are relative, and in normal form. */
    HostPath child(String names) {
        boolean needsSlash = !names.isEmpty() && !text.isEmpty() && !isRoot();
        return new HostPath((needsSlash ? text.concat("/") : text).concat(names));
    }

    @Override
    public HostPath resolve(Path other) { return of(other).isAbsolute() ? of(other) : child(of(other).text); }

    @Override
    public Path relativize(Path other) {
        HostPath target = of(other);
        if (isAbsolute() != target.isAbsolute()) {
            throw new IllegalArgumentException("'other' is different type of Path");
        }
        if (text.isEmpty() && !equals(target)) return target;
        target = target.normalize();
        HostPath shared = normalize(), way = new HostPath("");
        for (; !shared.text.isEmpty() && !target.startsWith(shared); shared = shared.up()) {
            if (shared.endsByGoingUp()) {
                throw new IllegalArgumentException("Unable to compute relative  path from " + text + " to " + other);
            }
            way = way.child("..");
        }
        String rest = target.text.substring(shared.text.length());
        return way.child(rest.startsWith("/") ? rest.substring(1) : rest);
    }

    @Override
    public HostPath toAbsolutePath() {
        return isAbsolute() ? this : new HostPath(HostFiles.workingFolder()).child(text);
    }

    @Override
    public Path toRealPath(LinkOption... options) throws IOException {
        if (Options.follows(options)) {
            HostFiles.Texts real = HostFiles.resolve(forHost(), true);
            if (real.status != Status.OK) throw Failures.of(real.status, this, null);
            return new HostPath(real.texts[0]);
        }
        HostPath result = new HostPath("/");
        for (Path each : toAbsolutePath()) {
            String name = each.toString();
            // What is above a link is not the link's own folder.
            if (name.equals("..") && !result.describeExisting(false).isLink()) result = result.up();
            else if (!name.equals(".")) result = result.child(name);
        }
        result.describeExisting(false);
        return result;
    }

    @Override
    public URI toUri() { return FileUris.of(toAbsolutePath()); }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        Objects.requireNonNull(watcher);
        throw new ProviderMismatchException();
    }

    byte[] bytes() { return bytes == null ? bytes = text.getBytes() : bytes; }

    @Override
    public int compareTo(Path other) {
        byte[] mine = bytes(), theirs = ((HostPath) other).bytes();
        for (int i = 0; i < mine.length && i < theirs.length; i++) {
            if (mine[i] != theirs[i]) return (mine[i] & 0xFF) - (theirs[i] & 0xFF);
        }
        return mine.length - theirs.length;
    }

    @Override
    public boolean equals(Object other) { return other instanceof HostPath path && text.equals(path.text); }

    @Override
    public int hashCode() {
        int hash = 0;
        for (byte each : bytes()) hash = 31 * hash + (each & 0xFF);
        return hash;
    }

    @Override
    public String toString() { return text; }
}
