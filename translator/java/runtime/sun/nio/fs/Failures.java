package sun.nio.fs;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.svm.HostFiles;
import java.svm.Requests.Status;

/** The exceptions that `java` has on Linux for the host's statuses. */
public final class Failures {
    private Failures() {}

    /** The result is one of HostFiles'. */
    static void check(int result, HostPath path) throws IOException { check(result, path, null); }

    static void check(int result, HostPath path, HostPath otherPath) throws IOException {
        if (result < 0) throw of(-result, path, otherPath);
    }

    /** The other path may be null. */
    static IOException of(int status, HostPath path, HostPath otherPath) {
        return ofNames(status, path.toString(), otherPath == null ? null : otherPath.toString());
    }

    public static IOException ofNames(int status, String file, String other) {
        if (status == Status.DENIED) return new AccessDeniedException(file, other, null);
        if (status == Status.NOT_FOUND) return new NoSuchFileException(file, other, null);
        if (status == Status.EXISTS) return new FileAlreadyExistsException(file, other, null);
        String more = status == Status.LOOP ? " or unable to access attributes of symbolic link" : "";
        return new FileSystemException(file, other, HostFiles.explain(status).concat(more));
    }

    /** For what cannot be had. It is an Error, so that no program takes it for an answer. */
    static Error unsupported(String what) { return new UnsatisfiedLinkError(what.concat(" is not supported")); }
}
