package java.svm;

import java.svm.Requests.Description;
import java.svm.Requests.Flag;
import java.svm.Requests.Service;
import java.svm.Requests.Status;

/**
 * The requests about files, on which java.io and java.nio.file both stand.
 *
 * <p>Nothing here throws, since each of those has its own exceptions: a negative result is a status, negated. A handle
 * has no position, so its user keeps one. Callers check their ranges, and that a path holds no zero.
 */
public final class HostFiles {
    public static final int FILE_MODE = 0666, FOLDER_MODE = 0777;

    private static String working, temporary;

    private HostFiles() {}

    /** Absolute. */
    public static String workingFolder() {
        if (working == null) {
            String[] folders = Request.askForTexts(Service.FOLDERS);
            temporary = folders.length < 2 ? "/tmp" : folders[1];
            working = folders.length < 2 ? "/app" : folders[0];
        }
        return working;
    }

    public static String temporaryFolder() {
        workingFolder();
        return temporary;
    }

    /** Gives a handle. The mode is for a file that is made. */
    public static int open(String path, int flags, int mode) { return ask(Service.OPEN, flags, 0, mode, 0, path); }

    public static int close(int handle) { return ask(Service.CLOSE, 0, handle, 0, 0, ""); }

    /** Gives how many bytes came: all that are asked for, unless the file ends first. */
    public static int read(int handle, long position, byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            int count = ask(Request.word(Service.READ, 0, handle), length - done, position + done, bytes, 0, 0);
            if (count <= 0) return done > 0 ? done : count;
            receive(bytes, offset + done, count);
            done += count;
        }
        return done;
    }

    /** Gives how many bytes went. If that is not all, writing the rest will give the reason. */
    public static int write(int handle, long position, byte[] bytes, int offset, int length) {
        int done = 0;
        while (done < length) {
            int part = Request.partOf(length - done);
            int count = ask(Request.word(Service.WRITE, 0, handle), 0, position + done, bytes, offset + done, part);
            if (count <= 0) return done > 0 ? done : count == 0 ? -Status.FAILED : count;
            done += count;
        }
        return done;
    }

    public static FileDescription describe(String path, boolean follows) {
        int device = Device.named(path);
        if (device >= 0) return FileDescription.ofDevice(device);
        return descriptionOf(ask(Service.DESCRIBE, follows ? 0 : Flag.NO_FOLLOW, 0, 0, 0, path));
    }

    public static FileDescription describe(int handle) {
        return descriptionOf(ask(Service.DESCRIBE, 0, handle, 0, 0, ""));
    }

    /** `what` is one of Requests.Change. A size and a sync need a handle. */
    public static int change(String path, boolean follows, int what, long value) {
        return ask(Service.CHANGE, follows ? 0 : Flag.NO_FOLLOW, 0, what, value, path);
    }

    public static int change(int handle, int what, long value) {
        return ask(Service.CHANGE, 0, handle, what, value, "");
    }

    /** The names in a folder. */
    public static Texts list(String path) {
        int length = ask(Service.LIST, 0, 0, 0, 0, path);
        return new Texts(length, Request.textsIn(dataOf(length)));
    }

    public static int makeFolder(String path, int mode) { return ask(Service.MAKE, 0, 0, mode, 0, path); }

    /** A file, a link or an empty folder. */
    public static int remove(String path) { return ask(Service.REMOVE, 0, 0, 0, 0, path); }

    public static int rename(String from, String to) { return ask(Service.RENAME, 0, 0, 0, 0, pair(from, to)); }

    public static int link(String target, String link, boolean isSymbolic) {
        return ask(Service.LINK, isSymbolic ? Flag.SYMBOLIC : 0, 0, 0, 0, pair(target, link));
    }

    /** One text: the real path of what exists, or if it is not to be followed, what a link holds. */
    public static Texts resolve(String path, boolean follows) {
        int length = ask(Service.RESOLVE, follows ? 0 : Flag.NO_FOLLOW, 0, 0, 0, path);
        byte[] data = dataOf(length);
        return new Texts(length, new String[] {Utf8.decode(data, 0, data.length)});
    }

    /** The words that Linux has for a status, which `java` puts in its messages. */
    public static String explain(int status) {
        return switch (status) {
            case Status.NOT_FOUND -> "No such file or directory";
            case Status.DENIED -> "Permission denied";
            case Status.EXISTS -> "File exists";
            case Status.NOT_A_FOLDER -> "Not a directory";
            case Status.IS_A_FOLDER -> "Is a directory";
            case Status.NOT_EMPTY -> "Directory not empty";
            case Status.READ_ONLY -> "Read-only file system";
            case Status.BAD_HANDLE -> "Bad file descriptor";
            case Status.INVALID -> "Invalid argument";
            case Status.TOO_MANY_OPEN -> "Too many open files";
            case Status.NO_SPACE -> "No space left on device";
            case Status.TOO_LARGE -> "File too large";
            case Status.NAME_TOO_LONG -> "File name too long";
            case Status.LOOP -> "Too many levels of symbolic links";
            case Status.OTHER_DEVICE -> "Invalid cross-device link";
            case Status.NOT_PERMITTED -> "Operation not permitted";
            case Status.BUSY -> "Device or resource busy";
            default -> "Input/output error";
        };
    }

    public static final class Texts {
        /** Zero, or why there are none. */
        public final int status;

        public final String[] texts;

        Texts(int result, String[] texts) {
            status = result < 0 ? -result : Status.OK;
            this.texts = texts;
        }
    }

    private static String pair(String first, String second) { return first.concat("\0").concat(second); }

    private static FileDescription descriptionOf(int result) {
        byte[] data = new byte[Description.BYTES];
        if (result >= 0) receive(data, 0, data.length);
        return new FileDescription(result < 0 ? -result : Status.OK, data);
    }

    private static byte[] dataOf(int result) {
        byte[] data = new byte[result < 0 ? 0 : result];
        receive(data, 0, data.length);
        return data;
    }

    private static int ask(int service, int flags, int handle, int count, long position, String path) {
        byte[] data = Utf8.encode(path.value);
        return ask(Request.word(service, flags, handle), count, position, data, 0, data.length);
    }

    // Every request about files passes through these two.

    /** To a program, a machine with no files is one that has granted none. */
    private static int ask(int word, int count, long position, byte[] data, int offset, int length) {
        int result = Embedded.hasFiles()
                ? Embedded.ask(word, count, position, data, offset, length)
                : Request.ask(word, count, position, data, offset, length);
        return result == -Status.NO_SERVICE ? -Status.DENIED : result;
    }

    private static void receive(byte[] bytes, int offset, int length) {
        if (Embedded.hasFiles()) Embedded.receive(bytes, offset, length);
        else Request.receive(bytes, offset, length);
    }
}
