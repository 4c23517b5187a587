package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.spi.FileSystemProvider;
import java.svm.Encoding;
import java.svm.Facts;
import java.svm.HostFiles;
import java.svm.Original;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.StrictEncoding;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import sun.nio.fs.HostPath;
import sun.nio.fs.HostProvider;

/** Reads and writes through streams, and UTF-8 without the JDK's coders, so that it links no channel or buffer. */
@Patch(value = "java/nio/file/Files", initializer = Patch.REPLACE)
final class FilesPatch {
    @Shadow
    private static native FileSystemProvider provider(Path path);

    @Shadow
    private static native Stream<String> createBufferedReaderLinesStream(BufferedReader reader);

    public static Path createFile(Path path, FileAttribute<?>... attributes) throws IOException {
        if (Facts.makesFileSystems() && !(path instanceof HostPath)) {
            Set<OpenOption> options = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            Files.newByteChannel(path, options, attributes).close();
        } else {
            HostProvider.makeFile(path, attributes, HostFiles.FILE_MODE);
        }
        return path;
    }

    public static Path copy(Path source, Path target, CopyOption... options) throws IOException {
        if (Facts.makesFileSystems()) return copyAnywhere(source, target, options);
        provider(source).copy(source, target, options);
        return target;
    }

    public static Path move(Path source, Path target, CopyOption... options) throws IOException {
        if (Facts.makesFileSystems()) return moveAnywhere(source, target, options);
        provider(source).move(source, target, options);
        return target;
    }

    @Original("copy")
    private static native Path copyAnywhere(Path source, Path target, CopyOption... options) throws IOException;

    @Original("move")
    private static native Path moveAnywhere(Path source, Path target, CopyOption... options) throws IOException;

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return strict(charset).decode(readAllBytes(path));
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(strict(charset).reader(Files.newInputStream(path)));
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        return createBufferedReaderLinesStream(newBufferedReader(path, charset));
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(path);
        return Files.write(path, strict(charset).encode(text.toString()), options);
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options) throws IOException {
        return new BufferedWriter(strict(charset).writer(Files.newOutputStream(path, options)));
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(lines);
        StrictEncoding encoding = strict(charset);
        try (OutputStream out = Files.newOutputStream(path, options);
                BufferedWriter writer = new BufferedWriter(encoding.writer(out))) {
            for (CharSequence line : lines) writer.append(line).write('\n');
        }
        return path;
    }

    private static StrictEncoding strict(Charset charset) { return Encoding.of(charset).strict(); }
}
