import static java.nio.file.StandardCopyOption.*;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.*;
import java.nio.file.attribute.DosFileAttributeView;
import java.nio.file.attribute.FileTime;

/** Does what each argument says, and prints what came of it. */
public class Changes {
    public static void main(String[] args) {
        for (String command : args) {
            String[] words = command.split(" ");
            try {
                System.out.println(run(words[0], Path.of(words[1]), Path.of(words[words.length - 1])));
            } catch (IOException | UnsupportedOperationException | UnsatisfiedLinkError failure) {
                System.out.println(failure);
            }
        }
    }

    static Object run(String verb, Path path, Path other) throws IOException {
        return switch (verb) {
            case "read" -> Files.readString(path);
            case "write" -> Files.writeString(path, "written\n");
            case "list" -> Files.newDirectoryStream(path).iterator().next();
            case "make" -> Files.createDirectories(path);
            case "delete" -> Files.deleteIfExists(path);
            case "copy" -> Files.copy(path, other);
            case "move" -> Files.move(path, other);
            case "rename" -> Files.move(path, other, ATOMIC_MOVE);
            case "touch" -> Files.setLastModifiedTime(path, FileTime.fromMillis(5000));
            case "time" -> Files.getLastModifiedTime(path).toMillis();
            case "test" -> Files.exists(path) + " " + Files.notExists(path) + " " + Files.isWritable(path);
            case "map" -> FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE)
                    .map(FileChannel.MapMode.READ_WRITE, 0, Integer.parseInt(other.toString())).put((byte) '!').limit();
            case "dos" -> Files.getFileAttributeView(path, DosFileAttributeView.class);
            case "halt" -> halt();
            case "zip" -> FileSystems.newFileSystem(path);
            default -> Files.getAttribute(path, verb);
        };
    }

    static Object halt() {
        Runtime.getRuntime().halt(0);
        return null;
    }
}
