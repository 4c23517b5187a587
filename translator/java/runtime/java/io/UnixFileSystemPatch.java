package java.io;

import java.svm.Device;
import java.svm.FileDescription;
import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.Named;
import java.svm.Patch;
import java.svm.Requests.Access;
import java.svm.Requests.Change;
import java.svm.Requests.Flag;
import java.svm.Requests.Limit;
import java.svm.Requests.Status;

/** What a File asks of the system, as requests. The joining and comparing of names are the JDK's. */
@Patch(value = "java/io/UnixFileSystem", initializer = Patch.REPLACE)
final class UnixFileSystemPatch {
    /** Times a bit of Requests.Access, these give that permission's bits in a mode. */
    private static final int OWNER = 0100, EVERYONE = 0111;

    private static final int NANOSECONDS_A_MILLISECOND = 1_000_000;

    @Named("<init>")
    UnixFileSystemPatch() {}

    public char getSeparator() { return '/'; }
    public char getPathSeparator() { return ':'; }
    public int getNameMax(String folder) { return Limit.NAME_BYTES; }

    public String resolve(File file) {
        return file.isAbsolute() ? file.getPath() : new File(HostFiles.workingFolder(), file.getPath()).getPath();
    }

    public String canonicalize(String path) throws IOException { return CanonicalPath.of(path); }

    public int getBooleanAttributes(File file) {
        FileDescription description = describe(file);
        return (description.exists() ? FileSystem.BA_EXISTS : 0)
                | (description.isFile() ? FileSystem.BA_REGULAR : 0)
                | (description.isFolder() ? FileSystem.BA_DIRECTORY : 0)
                | (file.getName().startsWith(".") ? FileSystem.BA_HIDDEN : 0);
    }

    public boolean hasBooleanAttributes(File file, int wanted) {
        return (getBooleanAttributes(file) & wanted) == wanted;
    }

    /** FileSystem numbers the kinds of access as requests do. */
    public boolean checkAccess(File file, int access) { return describe(file).allows(access); }

    public long getLength(File file) { return describe(file).size(); }

    public long getLastModifiedTime(File file) {
        return Math.floorDiv(describe(file).modified(), (long) NANOSECONDS_A_MILLISECOND);
    }

    public boolean setLastModifiedTime(File file, long time) {
        long nanoseconds = Math.min(time, Long.MAX_VALUE / NANOSECONDS_A_MILLISECOND) * NANOSECONDS_A_MILLISECOND;
        return HostFiles.change(pathOf(file), true, Change.MODIFIED, nanoseconds) >= 0;
    }

    public boolean setPermission(File file, int access, boolean allows, boolean isForOwnerOnly) {
        FileDescription description = describe(file);
        int bits = access * (isForOwnerOnly ? OWNER : EVERYONE);
        int mode = allows ? description.mode() | bits : description.mode() & ~bits;
        return description.exists() && HostFiles.change(pathOf(file), true, Change.MODE, mode) >= 0;
    }

    public boolean setReadOnly(File file) { return setPermission(file, Access.WRITE, false, false); }

    public boolean createFileExclusively(String path) throws IOException {
        if (path.equals("/") || Device.named(path) >= 0) return false;
        int flags = Flag.READABLE | Flag.WRITABLE | Flag.CREATE | Flag.EXCLUSIVE;
        int handle = HostFiles.open(path, flags, HostFiles.FILE_MODE);
        if (handle >= 0) HostFiles.close(handle);
        else if (handle != -Status.EXISTS) throw new IOException(HostFiles.explain(-handle));
        return handle >= 0;
    }

    public String[] list(File file) {
        HostFiles.Texts names = HostFiles.list(pathOf(file));
        return names.status == Status.OK ? names.texts : null;
    }

    public boolean createDirectory(File file) { return HostFiles.makeFolder(pathOf(file), HostFiles.FOLDER_MODE) >= 0; }
    public boolean delete(File file) { return HostFiles.remove(pathOf(file)) >= 0; }
    public boolean rename(File from, File to) { return HostFiles.rename(pathOf(from), pathOf(to)) >= 0; }

    private static FileDescription describe(File file) { return HostFiles.describe(pathOf(file), true); }

    /** Since JDK 25, the empty path is the working folder. */
    private static String pathOf(File file) {
        return Jdk.feature() >= 25 && file.getPath().isEmpty() ? HostFiles.workingFolder() : file.getPath();
    }
}
