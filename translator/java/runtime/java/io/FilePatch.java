package java.io;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Shadow;

/** The JDK's initialiser also prepares for serialisation. */
@Patch(value = "java/io/File", initializer = Patch.REPLACE)
final class FilePatch {
    public static final char separatorChar = '/', pathSeparatorChar = ':';
    public static final String separator = "/", pathSeparator = ":";

    /** Its name depends on the JDK's release. */
    @Computed
    private static FileSystem fs, FS;

    private static FileSystem system;

    @Shadow
    private String path;

    private static FileSystem fs() { return system == null ? system = new UnixFileSystem() : system; }
    private static FileSystem FS() { return fs(); }

    /** The JDK's remembers the answer, in an enum. */
    final boolean isInvalid() { return path.indexOf(0) >= 0; }

    // No request tells the size of a disk, and this is the answer for a size that cannot be had.
    public long getTotalSpace() { return 0; }
    public long getFreeSpace() { return 0; }
    public long getUsableSpace() { return 0; }
}
