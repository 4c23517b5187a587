package java.util.zip;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.svm.Computed;
import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.Patch;
import java.svm.Requests.Status;
import java.svm.Shadow;
import jdk.internal.access.JavaUtilJarAccess;
import jdk.internal.access.SharedSecrets;
import sun.nio.fs.Failures;

/** The JDK shares one open file among the ZipFiles of that name and time, which takes most of java.nio.file. */
@Patch(value = "java/util/zip/ZipFile$Source", initializer = Patch.REPLACE)
final class ZipFile$SourcePatch {
    private static final boolean $assertionsDisabled = true;
    private static final int[] EMPTY_META_VERSIONS = {};

    @Computed
    private static JavaUtilJarAccess JUJA;

    @Shadow
    private ZipFile$SourcePatch(ZipFile$Source$KeyPatch key, boolean deletes, ZipCoder coder) throws IOException {}

    @Shadow
    private native void close() throws IOException;

    static JavaUtilJarAccess JUJA() { return SharedSecrets.javaUtilJarAccess(); }

    static ZipFile$SourcePatch get(File file, boolean deletes, ZipCoder coder) throws IOException {
        requireExists(file.getPath());
        return new ZipFile$SourcePatch(new ZipFile$Source$KeyPatch(file), deletes, coder);
    }

    static void release(ZipFile$SourcePatch source) throws IOException { source.close(); }

    /** The JDK first asks for the file's time, and so fails as java.nio.file does. */
    private static void requireExists(String path) throws IOException {
        if (path.indexOf(0) >= 0) throw new IOException(new InvalidPathException(path, "Nul character not allowed"));
        int status = path.isEmpty() ? Status.OK : HostFiles.describe(path, true).status;
        if (status == Status.NOT_A_FOLDER && Jdk.feature() > 21) status = Status.NOT_FOUND;
        if (status != Status.OK) throw Failures.ofNames(status, path, null);
    }
}
