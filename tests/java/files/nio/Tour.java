import static java.nio.file.StandardCopyOption.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

/** Each part of java.nio.file once, with what the fuzzers leave out. It makes no link, which files in memory lack. */
public class Tour {
    interface Step {
        Object run() throws Exception;
    }

    static void show(Step step) {
        try {
            System.out.println(step.run());
        } catch (Exception thrown) {
            System.out.println(thrown);
        }
    }

    static List<Path> sorted(Stream<Path> paths) {
        try (paths) {
            return paths.sorted().toList();
        }
    }

    public static void main(String[] args) throws IOException {
        Path top = Path.of("top"), text = top.resolve("a/b/lines.txt");
        Files.createDirectories(text.getParent());
        Files.write(text, List.of("one", "tw\u00f6"));
        texts(text);
        folders(top, text);
        attributes(text);
        channels(top.resolve("data"));
        temporaries(top);
        FileSystem system = FileSystems.getDefault();
        show(() -> List.of(system.getSeparator(), system.getRootDirectories().iterator().next(), system.isReadOnly()));
        show(() -> Stream.of("a.txt", "b.HTML", "c.png", "txt", "d.nonesuch").map(Tour::typeOf).toList());
    }

    static String typeOf(String name) {
        try {
            return Files.probeContentType(Path.of(name));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void texts(Path text) throws IOException {
        try (Stream<String> lines = Files.lines(text); Writer more = Files.newBufferedWriter(text, APPEND, SYNC)) {
            for (String line : (Iterable<String>) lines::iterator) more.append(line.toUpperCase()).append('\n').flush();
        }
        show(() -> Files.copy(text, System.out));
        show(() -> new Scanner(text).nextLine());
        show(() -> Files.readString(text.getParent()));
        show(() -> Files.readString(Files.write(text.resolveSibling("latin"), new byte[] {'a', -23, 'b', 'c'})));
        show(() -> Files.readAllLines(text.resolveSibling("latin")));
        show(() -> Files.writeString(text, "again", CREATE_NEW));
        show(() -> Files.size(Path.of("n".repeat(256))));
    }

    static void folders(Path top, Path text) throws IOException {
        show(() -> Files.move(Files.copy(text, top.resolve("copy.txt")), top.resolve("a/moved.txt"), ATOMIC_MOVE));
        show(() -> sorted(Files.walk(top)));
        show(() -> sorted(Files.find(top, 9, (path, found) -> found.isRegularFile() && found.size() > 4)));
        show(() -> Files.deleteIfExists(top));
        try (DirectoryStream<Path> texts = Files.newDirectoryStream(top.resolve("a"), "*.{txt,md}")) {
            texts.forEach(System.out::println);
            show(texts::iterator);
        }
        DirectoryStream<Path> failing = Files.newDirectoryStream(top, path -> Files.size(path.resolve("none")) > 0);
        show(() -> failing.iterator().next());
        failing.close();
        show(failing::iterator);
    }

    static void attributes(Path text) throws IOException {
        FileTime time = FileTime.fromMillis(1_234_567_890_123L);
        Files.getFileAttributeView(text, BasicFileAttributeView.class).setTimes(time, FileTime.fromMillis(1000), null);
        Files.setPosixFilePermissions(text, PosixFilePermissions.fromString("rw-rw--w-"));
        Path copy = Files.copy(text, text.resolveSibling("kept"), COPY_ATTRIBUTES);
        show(() -> Files.getLastModifiedTime(copy) + " " + Files.getAttribute(copy, "size"));
        show(() -> PosixFilePermissions.toString(Files.readAttributes(copy, PosixFileAttributes.class).permissions()));
        show(() -> Files.readAttributes(copy, "*").keySet());
        show(() -> Files.getFileAttributeView(copy, AclFileAttributeView.class));
    }

    static void channels(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, CREATE, READ, WRITE, DELETE_ON_CLOSE)) {
            show(() -> channel.write(ByteBuffer.allocateDirect(8).putLong(0, 42), 4));
            show(() -> channel.map(FileChannel.MapMode.READ_ONLY, 4, 8).getLong());
            show(() -> channel.lock().isValid() + " " + channel.size());
            show(channel::tryLock);
        }
        show(() -> Files.exists(path));
    }

    static void temporaries(Path top) throws IOException {
        for (Path made : List.of(Files.createTempFile("a", null), Files.createTempFile(top, null, ".x"),
                Files.createTempDirectory("b"), Files.createTempDirectory(top, "c"))) {
            show(() -> made.getFileName().toString().replaceAll("\\d+", "N") + " " + made.isAbsolute());
            show(() -> PosixFilePermissions.toString(Files.getPosixFilePermissions(made)));
            Files.delete(made);
        }
        show(() -> Files.createTempFile("a/b", null));
    }
}
