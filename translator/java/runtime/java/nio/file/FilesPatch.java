package java.nio.file;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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
import java.svm.StrictUtf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import sun.nio.fs.ContentTypes;
import sun.nio.fs.HostPath;
import sun.nio.fs.HostProvider;
import sun.nio.fs.LinesInput;

/**
 * Reads and writes through streams, and UTF-8 without the JDK's coders, so that it links no channel or buffer. What is
 * there for paths of other providers is linked only if the program has one.
 */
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

    /** JDK 17's finds out by catching an exception. */
    public static boolean exists(Path path, LinkOption... options) {
        if (Facts.makesFileSystems()) return existsAnywhere(path, options);
        return ((HostProvider) provider(path)).exists(path, options);
    }

    @Original("exists")
    private static native boolean existsAnywhere(Path path, LinkOption... options);

    public static String probeContentType(Path path) { return ContentTypes.of(path); }

    public static byte[] readAllBytes(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return in.readAllBytes();
        }
    }

    // Texts. The commonest forms that name no charset do without a Charset, and what its initialiser links.

    private static StrictEncoding strict(Charset charset) { return Encoding.of(charset).strict(); }

    public static String readString(Path path) throws IOException {
        return new StrictUtf8().decode(readAllBytes(path));
    }

    public static String readString(Path path, Charset charset) throws IOException {
        return strict(charset).decode(readAllBytes(path));
    }

    public static BufferedReader newBufferedReader(Path path) throws IOException {
        return new BufferedReader(new StrictUtf8().reader(Files.newInputStream(path)));
    }

    public static BufferedReader newBufferedReader(Path path, Charset charset) throws IOException {
        return new BufferedReader(strict(charset).reader(Files.newInputStream(path)));
    }

    public static List<String> readAllLines(Path path) throws IOException {
        try (BufferedReader reader = newBufferedReader(path)) {
            List<String> lines = new ArrayList<>();
            for (String line; (line = reader.readLine()) != null; ) lines.add(line);
            return lines;
        }
    }

    public static Stream<String> lines(Path path, Charset charset) throws IOException {
        StrictEncoding encoding = strict(charset);
        InputStream in = Files.newInputStream(path);
        // The JDK has a way of its own for the charsets in which a line's end can be found without decoding.
        String name = charset.name();
        boolean isPlain = name.equals("UTF-8") || name.equals("ISO-8859-1") || name.equals("US-ASCII");
        return createBufferedReaderLinesStream(new BufferedReader(encoding.reader(isPlain ? LinesInput.over(in) : in)));
    }

    public static Path writeString(Path path, CharSequence text, OpenOption... options) throws IOException {
        return Files.write(path, new StrictUtf8().encode(text.toString()), options);
    }

    public static Path writeString(Path path, CharSequence text, Charset charset, OpenOption... options)
            throws IOException {
        return Files.write(path, strict(charset).encode(text.toString()), options);
    }

    public static BufferedWriter newBufferedWriter(Path path, OpenOption... options) throws IOException {
        return new BufferedWriter(new StrictUtf8().writer(Files.newOutputStream(path, options)));
    }

    public static BufferedWriter newBufferedWriter(Path path, Charset charset, OpenOption... options)
            throws IOException {
        return new BufferedWriter(strict(charset).writer(Files.newOutputStream(path, options)));
    }

    public static Path write(Path path, Iterable<? extends CharSequence> lines, Charset charset, OpenOption... options)
            throws IOException {
        Objects.requireNonNull(lines);
        StrictEncoding encoding = strict(charset);
        try (OutputStream out = Files.newOutputStream(path, options);
                BufferedWriter writer = new BufferedWriter(encoding.writer(out))) {
            for (CharSequence line : lines) {
                writer.append(line);
                writer.newLine();
            }
        }
        return path;
    }
}
