package sun.nio.fs;

import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** The nine bits of a mode, which PosixFilePermission names from the highest to the lowest. */
final class Modes {
    private static final int HIGHEST = 0400;

    private Modes() {}

    static int of(Set<PosixFilePermission> permissions) {
        int mode = 0;
        for (PosixFilePermission permission : permissions) mode |= HIGHEST >> permission.ordinal();
        return mode;
    }

    /** What the last of the attributes says, or else the usual mode. */
    @SuppressWarnings("unchecked")
    static int of(FileAttribute<?>[] attributes, int mode) {
        for (FileAttribute<?> attribute : attributes) {
            String name = attribute.name();
            if (!name.equals("posix:permissions") && !name.equals("unix:permissions")) {
                throw new UnsupportedOperationException("'" + name + "' not supported as initial attribute");
            }
            mode = of((Set<PosixFilePermission>) attribute.value());
        }
        return mode;
    }

    static Set<PosixFilePermission> permissionsOf(int mode) {
        Set<PosixFilePermission> permissions = new HashSet<>();
        for (PosixFilePermission permission : PosixFilePermission.values()) {
            if ((mode & HIGHEST >> permission.ordinal()) != 0) permissions.add(permission);
        }
        return permissions;
    }
}
