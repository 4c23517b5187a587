package java.nio.file.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.svm.Named;
import java.svm.Original;
import java.svm.Patch;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Without the search for other providers, or the initialiser, for which every program with a Path would link a set. */
@Patch(value = "java/nio/file/spi/FileSystemProvider", initializer = Patch.REPLACE)
abstract class FileSystemProviderPatch {
    private static Set<OpenOption> DEFAULT_OPEN_OPTIONS;

    @Named("<init>")
    protected FileSystemProviderPatch() {}

    public static List<FileSystemProvider> installedProviders() {
        return Collections.singletonList(FileSystems.getDefault().provider());
    }

    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        DEFAULT_OPEN_OPTIONS =
                Set.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        return streamOverChannel(path, options);
    }

    @Original("newOutputStream")
    private native OutputStream streamOverChannel(Path path, OpenOption... options) throws IOException;
}
