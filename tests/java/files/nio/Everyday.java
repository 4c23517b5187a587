import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What most programs want of Files, which should link no channel, buffer or coder. */
public class Everyday {
    public static void main(String[] args) {
        Path path = Path.of(args.length > 0 ? args[0] : "note.txt");
        try {
            System.out.println(Files.exists(path));
            for (String line : Files.readAllLines(path)) System.out.println(line);
        } catch (IOException failure) {
            System.out.println(failure);
        }
        try {
            Files.writeString(Path.of(args.length > 1 ? args[1] : "copy.txt"), "caf\u00e9\n");
            System.out.println(Files.readString(path).length());
        } catch (IOException failure) {
            System.out.println(failure);
        }
    }
}
