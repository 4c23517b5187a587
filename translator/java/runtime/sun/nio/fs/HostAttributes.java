package sun.nio.fs;

import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.UserPrincipal;
import java.svm.FileDescription;
import java.svm.Jdk;
import java.svm.Requests.Status;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A file's description, in the JDK's types. */
final class HostAttributes implements PosixFileAttributes {
    private final FileDescription description;

    HostAttributes(HostPath path, boolean follows) throws IOException { description = describe(path, follows); }

    /** To a later JDK, what would be inside a file is just missing. */
    static FileDescription describe(HostPath path, boolean follows) throws IOException {
        FileDescription description = path.describe(follows);
        boolean isMissing = Jdk.feature() > 21 && description.status == Status.NOT_A_FOLDER;
        Failures.check(isMissing ? -Status.NOT_FOUND : -description.status, path);
        return description;
    }

    static Error noOwners() { return Failures.unsupported("the owner or group of a file"); }

    @Override
    public FileTime lastModifiedTime() { return FileTime.from(description.modified(), TimeUnit.NANOSECONDS); }

    @Override
    public FileTime lastAccessTime() { return FileTime.from(description.accessed(), TimeUnit.NANOSECONDS); }

    @Override
    public FileTime creationTime() { return FileTime.from(description.created(), TimeUnit.NANOSECONDS); }

    @Override
    public boolean isRegularFile() { return description.isFile(); }

    @Override
    public boolean isDirectory() { return description.isFolder(); }

    @Override
    public boolean isSymbolicLink() { return description.isLink(); }

    @Override
    public boolean isOther() { return !isRegularFile() && !isDirectory() && !isSymbolicLink(); }

    @Override
    public long size() { return description.size(); }

    @Override
    public Object fileKey() { return description.identity(); }

    @Override
    public Set<PosixFilePermission> permissions() { return Modes.permissionsOf(description.mode()); }

    @Override
    public UserPrincipal owner() { throw noOwners(); }

    @Override
    public GroupPrincipal group() { throw noOwners(); }
}
