package java.nio.file;

import java.io.IOException;
import java.net.URI;
import java.svm.Patch;
import java.util.Map;
import sun.nio.fs.HostFileSystem;

/** No provider is installed but the default one. */
@Patch("java/nio/file/FileSystems")
final class FileSystemsPatch {
    public static FileSystem getDefault() { return HostFileSystem.get(); }

    public static FileSystem newFileSystem(URI uri, Map<String, ?> settings, ClassLoader loader) throws IOException {
        if (uri.getScheme().equalsIgnoreCase("file")) return getDefault().provider().newFileSystem(uri, settings);
        throw noProvider(uri);
    }

    public static FileSystem newFileSystem(Path path, Map<String, ?> settings, ClassLoader loader) {
        throw noProvider(path);
    }

    private static Error noProvider(Object place) {
        return new UnsatisfiedLinkError("a file system for " + place + " is not supported, only the default");
    }
}
