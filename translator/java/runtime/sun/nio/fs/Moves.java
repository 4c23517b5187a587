package sun.nio.fs;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.NotLinkException;
import java.nio.file.StandardCopyOption;
import java.svm.FileDescription;
import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.OpenFile;
import java.svm.Requests.Access;
import java.svm.Requests.Change;
import java.svm.Requests.Flag;
import java.svm.Requests.Status;
import java.util.Objects;

/** Copies, moves and removes files, links and folders. The order of the steps decides which failure is reported. */
final class Moves {
    private static final int LEAST_BUFFERED = 512, MOST_BUFFERED = (1 << 16) - LEAST_BUFFERED;

    private Moves() {}

    /** Says whether it was there. */
    static boolean remove(HostPath path, boolean mustExist) throws IOException {
        // What is not there is missing, even in a folder that cannot be changed.
        int status = path.describe(false).status;
        if (status == Status.OK) status = -HostFiles.remove(path.forHost());
        if (status == Status.NOT_FOUND && !mustExist) return false;
        if (status == Status.NOT_EMPTY) throw new DirectoryNotEmptyException(path.toString());
        Failures.check(-status, path);
        return true;
    }

    static String textOf(HostPath link) throws IOException {
        HostFiles.Texts text = HostFiles.resolve(link.forHost(), false);
        if (text.status == Status.INVALID) throw new NotLinkException(link.toString());
        Failures.check(-text.status, link);
        return text.texts[0];
    }

    static void copy(HostPath source, HostPath target, CopyOption[] options) throws IOException {
        checkOptions(options, StandardCopyOption.ATOMIC_MOVE, "Unsupported copy option: ");
        FileDescription original = HostAttributes.describe(source, !has(options, LinkOption.NOFOLLOW_LINKS));
        if (Jdk.feature() > 17 && !original.isLink()) checkAllowed(original, Access.READ, source);
        if (!makeRoom(original, target, options)) return;
        duplicate(source, original, target, has(options, StandardCopyOption.COPY_ATTRIBUTES));
    }

    static void move(HostPath source, HostPath target, CopyOption[] options) throws IOException {
        checkOptions(options, StandardCopyOption.COPY_ATTRIBUTES, "Unsupported option: ");
        boolean isAtomic = has(options, StandardCopyOption.ATOMIC_MOVE);
        FileDescription original = isAtomic ? null : HostAttributes.describe(source, false);
        if (!isAtomic && !makeRoom(original, target, options)) return;
        int result = HostFiles.rename(source.forHost(), target.forHost());
        if (result != -Status.OTHER_DEVICE) {
            Failures.check(result, source, target);
        } else if (isAtomic) {
            throw new AtomicMoveNotSupportedException(source.toString(), target.toString(), HostFiles.explain(-result));
        } else {
            moveByCopying(source, original, target);
        }
    }

    private static void moveByCopying(HostPath source, FileDescription original, HostPath target) throws IOException {
        if (original.isFolder() && HostFiles.list(source.forHost()).texts.length > 0) {
            throw new DirectoryNotEmptyException(source.toString());
        }
        duplicate(source, original, target, true);
        try {
            remove(source, true);
        } catch (IOException failure) {
            HostFiles.remove(target.forHost());
            throw failure;
        }
    }

    private static void checkOptions(CopyOption[] options, CopyOption refused, String message) {
        for (CopyOption option : options) {
            Objects.requireNonNull(option);
            boolean isKnown = option instanceof StandardCopyOption || option instanceof LinkOption;
            if (isKnown && option != refused) continue;
            throw new UnsupportedOperationException(Jdk.feature() > 17 ? message + option : "Unsupported copy option");
        }
    }

    private static boolean has(CopyOption[] options, CopyOption wanted) {
        for (CopyOption option : options) if (option == wanted) return true;
        return false;
    }

    private static void checkAllowed(FileDescription description, int access, HostPath path) throws IOException {
        if (!description.allows(access)) throw Failures.of(Status.DENIED, path, null);
    }

    /** Removes the target if it may be replaced. Says no if it is the original, which leaves nothing to do. */
    private static boolean makeRoom(FileDescription original, HostPath target, CopyOption[] options)
            throws IOException {
        FileDescription existing = target.describe(false);
        if (!existing.exists()) return true;
        if (existing.identity() == original.identity()) return false;
        if (!has(options, StandardCopyOption.REPLACE_EXISTING)) throw new FileAlreadyExistsException(target.toString());
        return remove(target, true);
    }

    private static void duplicate(HostPath source, FileDescription original, HostPath target, boolean withAttributes)
            throws IOException {
        String name = target.forHost();
        if (original.isLink()) {
            Failures.check(HostFiles.link(textOf(source), name, true), target);
            return;
        }
        if (original.isFolder()) Failures.check(HostFiles.makeFolder(name, original.mode()), target);
        else copyContents(source, target, original.mode());
        if (!withAttributes) return;
        HostFiles.change(name, true, Change.MODE, original.mode());
        Failures.check(HostFiles.change(name, true, Change.ACCESSED, original.accessed()), target);
        Failures.check(HostFiles.change(name, true, Change.MODIFIED, original.modified()), target);
    }

    private static void copyContents(HostPath source, HostPath target, int mode) throws IOException {
        OpenFile from = open(source, Flag.READABLE, 0);
        try {
            OpenFile to = open(target, Flag.WRITABLE | Flag.CREATE | Flag.EXCLUSIVE, mode);
            try {
                byte[] bytes = new byte[Math.min(from.available(), MOST_BUFFERED) + LEAST_BUFFERED];
                for (int count; (count = from.read(bytes, 0, bytes.length)) > 0; ) to.write(bytes, 0, count);
            } catch (IOException failure) {
                HostFiles.remove(target.forHost());
                throw new FileSystemException(source.toString(), target.toString(), failure.getMessage());
            } finally {
                to.close();
            }
        } finally {
            from.close();
        }
    }

    private static OpenFile open(HostPath path, int flags, int mode) throws IOException {
        OpenFile file = OpenFile.open(path.forHost(), flags, mode);
        Failures.check(-file.status, path);
        return file;
    }
}
