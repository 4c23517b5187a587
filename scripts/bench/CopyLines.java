import java.io.*;
import java.nio.file.*;

/** Copies text by lines, in the way that the first argument names: between two files, or the standard streams. */
public class CopyLines {
    public static void main(String[] args) throws IOException {
        switch (args[0]) {
            case "io" -> copy(new BufferedReader(new FileReader(args[1])), new BufferedWriter(new FileWriter(args[2])));
            case "nio" -> copy(Files.newBufferedReader(Path.of(args[1])), Files.newBufferedWriter(Path.of(args[2])));
            case "streams" -> copy(input(), new BufferedWriter(new OutputStreamWriter(System.out)));
            default -> {
                BufferedReader in = input();
                for (String line; (line = in.readLine()) != null; ) System.out.println(line);
            }
        }
    }

    static BufferedReader input() { return new BufferedReader(new InputStreamReader(System.in)); }

    static void copy(BufferedReader in, BufferedWriter out) throws IOException {
        try (in; out) {
            for (String line; (line = in.readLine()) != null; out.newLine()) out.write(line);
        }
    }
}
