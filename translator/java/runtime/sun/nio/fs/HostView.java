package sun.nio.fs;

import java.io.IOException;
import java.nio.file.attribute.*;
import java.svm.HostFiles;
import java.svm.Requests.Change;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The views of attributes "basic" and "posix". */
final class HostView implements PosixFileAttributeView {
    private final HostPath path;
    private final String name;
    private final boolean follows;

    HostView(HostPath path, String name, boolean follows) {
        this.path = path;
        this.name = name;
        this.follows = follows;
    }

    /** Null for any other type, which is how portable programs learn to do without it. */
    static HostView of(HostPath path, Class<?> type, boolean follows) {
        if (type == BasicFileAttributeView.class) return new HostView(path, "basic", follows);
        if (type == PosixFileAttributeView.class) return new HostView(path, "posix", follows);
        if (type == FileOwnerAttributeView.class) return new HostView(path, "owner", follows);
        return null;
    }

    @Override
    public String name() { return name; }

    @Override
    public HostAttributes readAttributes() throws IOException { return new HostAttributes(path, follows); }

    /** Linux cannot set the time of creation. */
    @Override
    public void setTimes(FileTime modified, FileTime accessed, FileTime created) throws IOException {
        if (accessed != null) change(Change.ACCESSED, accessed.to(TimeUnit.NANOSECONDS));
        if (modified != null) change(Change.MODIFIED, modified.to(TimeUnit.NANOSECONDS));
    }

    @Override
    public void setPermissions(Set<PosixFilePermission> permissions) throws IOException {
        change(Change.MODE, Modes.of(permissions));
    }

    private void change(int what, long value) throws IOException {
        Failures.check(HostFiles.change(path.forHost(), follows, what, value), path);
    }

    @Override
    public UserPrincipal getOwner() { throw HostAttributes.noOwners(); }

    @Override
    public void setOwner(UserPrincipal owner) { throw HostAttributes.noOwners(); }

    @Override
    public void setGroup(GroupPrincipal group) { throw HostAttributes.noOwners(); }
}
