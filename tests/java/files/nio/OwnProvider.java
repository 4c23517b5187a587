import java.io.*;
import java.net.URI;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.nio.file.spi.FileSystemProvider;
import java.util.*;

/** A provider of the program's own gets the JDK's streams over its channels, and has Files link its general code. */
public class OwnProvider extends FileSystemProvider {
    public static void main(String[] args) throws IOException {
        FileSystemProvider provider = new OwnProvider();
        try (OutputStream out = provider.newOutputStream(Path.of("a"))) {
            out.write("text".getBytes());
        }
        Path moved = Files.move(Files.copy(Path.of("a"), Path.of("b")), Path.of("c"));
        try (InputStream in = provider.newInputStream(moved)) {
            System.out.println(new String(in.readAllBytes()) + " " + Files.exists(Files.createFile(Path.of("d"))));
        }
    }

    public SeekableByteChannel newByteChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... more)
            throws IOException {
        System.out.println(new TreeSet<>(options));
        return Files.newByteChannel(path, options, more);
    }

    public String getScheme() { return "own"; }
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) { return null; }
    public FileSystem getFileSystem(URI uri) { return null; }
    public Path getPath(URI uri) { return null; }
    public DirectoryStream<Path> newDirectoryStream(Path path, DirectoryStream.Filter<? super Path> f) { return null; }
    public void createDirectory(Path path, FileAttribute<?>... attributes) {}
    public void delete(Path path) {}
    public void copy(Path source, Path target, CopyOption... options) {}
    public void move(Path source, Path target, CopyOption... options) {}
    public boolean isSameFile(Path path, Path other) { return false; }
    public boolean isHidden(Path path) { return false; }
    public FileStore getFileStore(Path path) { return null; }
    public void checkAccess(Path path, AccessMode... modes) {}
    public <V extends FileAttributeView> V getFileAttributeView(Path p, Class<V> type, LinkOption... o) { return null; }
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... o) { return null; }
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) { return null; }
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {}
}
