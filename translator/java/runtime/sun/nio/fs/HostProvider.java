package sun.nio.fs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.nio.file.spi.FileSystemProvider;
import java.svm.HostFiles;
import java.svm.Jdk;
import java.svm.OpenFile;
import java.svm.Requests.Access;
import java.svm.Requests.Status;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import sun.nio.ch.HostFileChannel;

/**
 * What java.nio.file stands on: the host's files, with the results and exceptions that `java` has on Linux.
 *
 * <p>Files, Path's default methods, the walkers and the attributes' types are the JDK's. Its own provider is not used,
 * since that is another on each platform, and works through native memory. Each method here links only what it needs,
 * so a program that reads a text pays for no channel, buffer or collection.
 */
public final class HostProvider extends FileSystemProvider {
    HostProvider() {}

    @Override
    public String getScheme() { return "file"; }

    @Override
    public FileSystem getFileSystem(URI uri) {
        FileUris.checkIsRoot(uri);
        return HostFileSystem.get();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        FileUris.checkIsRoot(uri);
        throw new FileSystemAlreadyExistsException();
    }

    @Override
    public Path getPath(URI uri) { return FileUris.toPath(uri); }

    // Contents.

    @Override
    public InputStream newInputStream(Path path, OpenOption... options) throws IOException {
        int bits = 0;
        for (OpenOption option : options) {
            bits |= Options.bitOf(option);
            if ((bits & (Options.WRITE | Options.APPEND)) != 0) {
                throw new UnsupportedOperationException("'".concat(option.toString()).concat("' not allowed"));
            }
        }
        return new PathInput(Options.open(HostPath.of(path), bits | Options.READ, 0));
    }

    @Override
    public OutputStream newOutputStream(Path path, OpenOption... options) throws IOException {
        int bits = Options.WRITE | (options.length == 0 ? Options.CREATE | Options.TRUNCATE : 0);
        for (OpenOption option : options) bits |= Options.bitOf(option);
        if ((bits & Options.READ) != 0) throw new IllegalArgumentException("READ not allowed");
        OpenFile file = Options.open(HostPath.of(path), Options.completed(bits), HostFiles.FILE_MODE);
        return new PathOutput(file, (bits & Options.SYNC) != 0);
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        HostPath own = HostPath.of(path);
        int mode = Modes.of(attributes, HostFiles.FILE_MODE), bits = 0;
        for (OpenOption option : options) bits |= Options.bitOf(option);
        bits = Options.completed(bits);
        return HostFileChannel.open(Options.open(own, bits, mode), (bits & Options.SYNC) != 0);
    }

    @Override
    public FileChannel newByteChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        return newFileChannel(path, options, attributes);
    }

    @Override
    public AsynchronousFileChannel newAsynchronousFileChannel(
            Path path, Set<? extends OpenOption> options, ExecutorService executor, FileAttribute<?>... attributes) {
        throw Failures.unsupported("java.nio.channels.AsynchronousFileChannel");
    }

    // Names.

    /** The mode counts unless the attributes give another. */
    public static void makeFile(Path path, FileAttribute<?>[] attributes, int mode) throws IOException {
        Options.open(HostPath.of(path), Options.WRITE | Options.CREATE_NEW, Modes.of(attributes, mode)).close();
    }

    public static void makeFolder(Path path, FileAttribute<?>[] attributes, int mode) throws IOException {
        HostPath own = HostPath.of(path);
        Failures.check(HostFiles.makeFolder(own.forHost(), Modes.of(attributes, mode)), own);
    }

    @Override
    public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
        makeFolder(path, attributes, HostFiles.FOLDER_MODE);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path path, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return new Listing(HostPath.of(path), Objects.requireNonNull(filter));
    }

    @Override
    public void createSymbolicLink(Path link, Path target, FileAttribute<?>... attributes) throws IOException {
        HostPath own = HostPath.of(link), text = HostPath.of(target);
        if (attributes.length > 0) {
            Modes.of(attributes, 0);
            String start = Jdk.feature() > 17 ? "Initial file attributes " : "Initial file attributes";
            throw new UnsupportedOperationException(start.concat("not supported when creating symbolic link"));
        }
        Failures.check(HostFiles.link(text.toString(), own.forHost(), true), own);
    }

    @Override
    public void createLink(Path link, Path existing) throws IOException {
        HostPath own = HostPath.of(link), target = HostPath.of(existing);
        Failures.check(HostFiles.link(target.forHost(), own.forHost(), false), own, target);
    }

    @Override
    public Path readSymbolicLink(Path link) throws IOException { return new HostPath(Moves.textOf(HostPath.of(link))); }

    @Override
    public void delete(Path path) throws IOException { Moves.remove(HostPath.of(path), true); }

    @Override
    public boolean deleteIfExists(Path path) throws IOException { return Moves.remove(HostPath.of(path), false); }

    @Override
    public void copy(Path source, Path target, CopyOption... options) throws IOException {
        Moves.copy(HostPath.of(source), HostPath.of(target), options);
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        Moves.move(HostPath.of(source), HostPath.of(target), options);
    }

    // Attributes.

    @Override
    public boolean isSameFile(Path path, Path other) throws IOException {
        HostPath own = HostPath.of(path);
        if (own.equals(other)) return true;
        return Objects.requireNonNull(other) instanceof HostPath second
                && own.describeExisting(true).identity() == second.describeExisting(true).identity();
    }

    @Override
    public boolean isHidden(Path path) {
        Path name = HostPath.of(path).getFileName();
        return name != null && name.toString().startsWith(".");
    }

    /** From JDK 20 on, this overrides a method. */
    public boolean exists(Path path, LinkOption... options) {
        return HostPath.of(path).describe(Options.follows(options)).exists();
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        HostPath own = HostPath.of(path);
        int access = 0;
        // AccessMode has the order of the bits, from the highest.
        for (AccessMode mode : modes) access |= Access.READ >> mode.ordinal();
        if (!HostAttributes.describe(own, true).allows(access)) throw Failures.of(Status.DENIED, own, null);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        return (V) HostView.of(HostPath.of(path), Objects.requireNonNull(type), Options.follows(options));
    }

    @Override
    @SuppressWarnings("unchecked")
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        if (Objects.requireNonNull(type) != BasicFileAttributes.class && type != PosixFileAttributes.class) {
            throw new UnsupportedOperationException(type.getName().concat(" is not supported"));
        }
        return (A) new HostAttributes(HostPath.of(path), Options.follows(options));
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String names, LinkOption... options) throws IOException {
        return new NamedAttributes(path, names, options).read();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) throws IOException {
        new NamedAttributes(path, name, options).set(value);
    }

    @Override
    public FileStore getFileStore(Path path) { throw Failures.unsupported("java.nio.file.FileStore"); }
}
