import static java.nio.file.StandardCopyOption.*;

import java.io.*;
import java.nio.file.*;
import java.nio.file.attribute.*;
import java.util.*;
import java.util.stream.*;

/** Each round plants a small tree, and then does what it likes there. */
final class RandomFiles {
    private static final LinkOption[] FOLLOW = {}, STAY = {LinkOption.NOFOLLOW_LINKS};
    private static int rounds;
    private static Path top;

    static void round() throws IOException {
        top = Path.of("tree" + rounds++);
        Files.createDirectories(top.resolve("dir/empty"));
        Files.writeString(top.resolve("file"), "one\ntwo\r\n");
        Files.writeString(top.resolve("dir/file"), "inner");
        String target = Dice.pick("file", "dir", "new", "link", "dir/empty", ".");
        Files.createSymbolicLink(top.resolve("link"), Path.of(target));
        for (int i = 0; i < 12; i++) step(path(), path(), Dice.oneIn(3) ? STAY : FOLLOW);
    }

    static Path path() {
        String name = Dice.pick("file", "file", "dir", "dir/file", "dir/empty", "link", "link", "new", "new", "é");
        String more = Dice.pick("new", "file", "new/new", ".", "../file");
        return Dice.oneIn(4) ? top.resolve(name).resolve(more) : top.resolve(name);
    }

    static OpenOption[] openOptions() {
        List<OpenOption> options = new ArrayList<>();
        for (int count = Dice.below(4); count > 0; count--) options.add(Dice.pick(StandardOpenOption.values()));
        if (Dice.oneIn(10)) options.add(LinkOption.NOFOLLOW_LINKS);
        Dice.note(options);
        return options.toArray(new OpenOption[0]);
    }

    static CopyOption[] copyOptions() {
        List<CopyOption> options = new ArrayList<>();
        if (Dice.oneIn(2)) options.add(REPLACE_EXISTING);
        if (Dice.oneIn(2)) options.add(Dice.pick(ATOMIC_MOVE, COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS));
        Dice.note(options);
        return options.toArray(new CopyOption[0]);
    }

    /** The owner keeps every right, so that the tree can be read and removed afterwards. */
    static Set<PosixFilePermission> permissions() {
        return PosixFilePermissions.fromString("rwx" + Dice.pick("------", "r-xr--", "rw--w-"));
    }

    static FileAttribute<?>[] attributes() {
        if (!Dice.oneIn(3)) return new FileAttribute<?>[0];
        return new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(permissions())};
    }

    static Object sorted(Stream<Path> paths) {
        try (paths) {
            return paths.sorted().toList();
        }
    }

    static void step(Path path, Path other, LinkOption[] links) {
        int choice = Dice.below(32);
        Dice.attempt(choice + " " + path + " " + other + " " + links.length, () -> switch (choice) {
            case 0 -> Files.readAllBytes(path);
            case 1 -> Files.readAllLines(path);
            case 2, 3 -> Files.writeString(path, "written", openOptions());
            case 4 -> read(Files.newInputStream(path, openOptions()));
            case 5 -> touch(Files.newByteChannel(path, new HashSet<>(List.of(openOptions())), attributes()));
            case 6 -> Files.createFile(path, attributes());
            case 7 -> Files.createDirectory(path, attributes());
            case 8 -> Files.createDirectories(path, attributes());
            case 9 -> Files.createSymbolicLink(path, Path.of(Dice.pick("file", "dir", "new")), attributes());
            case 10 -> Files.isSymbolicLink(other) ? "the host refuses" : Files.createLink(path, other);
            case 11 -> Files.readSymbolicLink(path);
            case 12 -> Files.deleteIfExists(path);
            case 13 -> delete(path);
            case 14, 15, 16 -> Files.copy(path, other, copyOptions());
            case 17, 18, 19 -> Files.move(path, other, copyOptions());
            case 20 -> Files.copy(new ByteArrayInputStream(new byte[] {1, 2}), path, copyOptions());
            case 21 -> List.of(Files.exists(path, links), Files.notExists(path, links), Files.isDirectory(path, links),
                    Files.isRegularFile(path, links), Files.isSymbolicLink(path), Files.isReadable(path),
                    Files.isWritable(path), Files.isExecutable(path));
            case 22 -> Files.isSameFile(path, other) + " " + Files.mismatch(path, other);
            case 23 -> path.toRealPath(links);
            case 24 -> sorted(Files.list(path));
            case 25 -> sorted(Files.walk(path, Dice.below(4)));
            case 26 -> visit(path);
            case 27 -> setTime(path, links);
            case 28 -> new TreeSet<>(
                    Files.getPosixFilePermissions(Files.setPosixFilePermissions(path, permissions()), links));
            case 29 -> new TreeMap<>(Files.readAttributes(path, Dice.pick("isOther,isDirectory", "basic:isRegularFile",
                    "posix:isSymbolicLink", "permissions", "no:size", ":size", "", "basic:"), links));
            case 30 -> Files.isDirectory(path) ? path.toUri() : Files.size(path);
            default -> Files.lines(path).toList();
        });
    }

    static Object delete(Path path) throws IOException {
        Files.delete(path);
        return "deleted";
    }

    static Object read(InputStream in) throws IOException {
        try (in) {
            Dice.note(in.read());
            Dice.note(List.of(in.available(), in.skip(Dice.around(12) - 3), in.read(new byte[3], 1, Dice.around(2))));
            Dice.note(in.readAllBytes());
        }
        return in.read();
    }

    static Object touch(java.nio.channels.SeekableByteChannel channel) throws IOException {
        try (channel) {
            return channel.write(java.nio.ByteBuffer.wrap(new byte[] {'!'})) + " " + channel.position();
        }
    }

    static Object visit(Path start) throws IOException {
        Set<String> seen = new TreeSet<>();
        Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), 5, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                seen.add(file + " " + attributes.isSymbolicLink());
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                seen.add(failure.toString());
                return FileVisitResult.CONTINUE;
            }
        });
        return seen;
    }

    static Object setTime(Path path, LinkOption[] links) throws IOException {
        FileTime time = FileTime.fromMillis(Dice.below(2_000_000_000) * 1000L + Dice.pick(0, 1, 123, 999));
        String name = Dice.pick("lastModifiedTime", "posix:lastAccessTime", "size", "permissions");
        return Files.getAttribute(Files.setAttribute(path, name, time, links), name, links);
    }
}
