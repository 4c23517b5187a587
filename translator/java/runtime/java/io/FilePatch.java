package java.io;

import java.svm.Patch;
import java.svm.Shadow;

/** The JDK's initialiser also prepares for serialisation. */
@Patch(value = "java/io/File", initializer = Patch.REPLACE)
final class FilePatch {
    public static final char separatorChar = '/', pathSeparatorChar = ':';
    public static final String separator = "/", pathSeparator = ":";

    /** Its name depends on the JDK's release. */
    private static final FileSystem fs = DefaultFileSystem.getFileSystem(), FS = fs;

    @Shadow
    private String path;

    /** The JDK's remembers the answer, in an enum. */
    final boolean isInvalid() { return path.indexOf(0) >= 0; }

    // No request tells the size of a disk, and this is the answer for a size that cannot be had.
    public long getTotalSpace() { return 0; }
    public long getFreeSpace() { return 0; }
    public long getUsableSpace() { return 0; }
}
