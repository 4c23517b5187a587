package java.nio.file;

import java.io.IOException;
import java.nio.file.attribute.FileAttribute;
import java.svm.Facts;
import java.svm.HostFiles;
import java.util.concurrent.ThreadLocalRandom;
import sun.nio.fs.HostPath;
import sun.nio.fs.HostProvider;

/** The names come from the clock, so it is exclusive creation, and a mode for the owner alone, that make them safe. */
final class TempFileHelper {
    private TempFileHelper() {}

    static Path createTempFile(Path folder, String prefix, String suffix, FileAttribute<?>[] attributes)
            throws IOException {
        return create(folder, prefix, suffix == null ? ".tmp" : suffix, false, attributes);
    }

    static Path createTempDirectory(Path folder, String prefix, FileAttribute<?>[] attributes) throws IOException {
        return create(folder, prefix, "", true, attributes);
    }

    private static Path create(Path folder, String prefix, String suffix, boolean isFolder,
            FileAttribute<?>[] attributes) throws IOException {
        if (folder == null) folder = Path.of(HostFiles.temporaryFolder());
        while (true) {
            String number = Long.toUnsignedString(ThreadLocalRandom.current().nextLong());
            Path name = folder.getFileSystem().getPath((prefix == null ? "" : prefix) + number + suffix);
            if (name.getParent() != null) throw new IllegalArgumentException("Invalid prefix or suffix");
            Path path = folder.resolve(name);
            try {
                if (Facts.makesFileSystems() && !(path instanceof HostPath)) {
                    return isFolder ? Files.createDirectory(path, attributes) : Files.createFile(path, attributes);
                }
                if (isFolder) HostProvider.makeFolder(path, attributes, 0700);
                else HostProvider.makeFile(path, attributes, 0600);
                return path;
            } catch (FileAlreadyExistsException taken) {
                // Another name is tried.
            }
        }
    }
}
