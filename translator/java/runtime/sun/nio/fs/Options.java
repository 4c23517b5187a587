package sun.nio.fs;

import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.StandardOpenOption;
import java.svm.HostFiles;
import java.svm.OpenFile;
import java.svm.Requests.Flag;
import java.svm.Requests.Status;
import java.util.Objects;

/** Sets of OpenOptions as bits, so that opening a file links no collection, and how a file is opened with them. */
final class Options {
    // In the order of StandardOpenOption, whose SPARSE is only a hint.
    static final int READ = 1, WRITE = 2, APPEND = 4, TRUNCATE = 8, CREATE = 16, CREATE_NEW = 32;
    static final int DELETE_ON_CLOSE = 64, SYNC = 256 | 512, NO_FOLLOW = 1024;

    private Options() {}

    /** There is only one LinkOption. */
    static boolean follows(LinkOption[] options) {
        for (LinkOption option : options) Objects.requireNonNull(option);
        return options.length == 0;
    }

    static int bitOf(OpenOption option) {
        if (option instanceof StandardOpenOption standard) return 1 << standard.ordinal();
        if (option instanceof LinkOption) return NO_FOLLOW;
        throw new UnsupportedOperationException(option.toString().concat(" not supported"));
    }

    /** With READ or WRITE, whichever is implied. */
    static int completed(int bits) {
        if ((bits & (READ | WRITE)) == 0) bits |= (bits & APPEND) != 0 ? WRITE : READ;
        if (hasAll(bits, READ | APPEND)) throw new IllegalArgumentException("READ + APPEND not allowed");
        if (hasAll(bits, APPEND | TRUNCATE)) {
            throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed");
        }
        return bits;
    }

    static OpenFile open(HostPath path, int bits, int mode) throws IOException {
        int flags = flagsOf(bits);
        // The JDK does not ask about a name that could only be a folder's own.
        if ((flags & Flag.EXCLUSIVE) != 0 && path.toString().endsWith("/.")) {
            throw Failures.of(Status.EXISTS, path, null);
        }
        OpenFile file = OpenFile.open(path.forHost(), flags, mode);
        if (file.status == Status.LOOP && (flags & Flag.NO_FOLLOW) != 0) {
            throw new IOException(HostFiles.explain(Status.LOOP).concat(" (NOFOLLOW_LINKS specified)"));
        }
        Failures.check(-file.status, path);
        // As on Unix, the name goes at once, and the contents when the file is closed.
        if ((bits & DELETE_ON_CLOSE) != 0 && !path.describe(false).isFolder()) HostFiles.remove(path.forHost());
        return file;
    }

    private static int flagsOf(int bits) {
        int flags = (bits & READ) != 0 ? Flag.READABLE : 0;
        if ((bits & (NO_FOLLOW | DELETE_ON_CLOSE)) != 0 && (bits & CREATE_NEW) == 0) flags |= Flag.NO_FOLLOW;
        if ((bits & WRITE) == 0) return flags;
        if ((bits & APPEND) != 0) flags |= Flag.APPEND;
        if ((bits & TRUNCATE) != 0) flags |= Flag.TRUNCATE;
        if ((bits & CREATE) != 0) flags |= Flag.CREATE;
        if ((bits & CREATE_NEW) != 0) flags |= Flag.CREATE | Flag.EXCLUSIVE;
        return flags | Flag.WRITABLE;
    }

    private static boolean hasAll(int bits, int wanted) { return (bits & wanted) == wanted; }
}
