import java.io.*;
import java.util.*;

/** Several readers take turns at the standard input, and each shows what it got. The argument is a seed. */
public class Sharing {
    public static void main(String[] args) throws IOException {
        Random random = new Random(Long.parseLong(args[0]));
        InputStream raw = new FileInputStream(FileDescriptor.in);
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
        Scanner words = new Scanner(System.in);
        System.out.println(System.in.getClass() + " " + System.in.markSupported());
        // Whatever fills a pipe has done so by the time that its first byte comes.
        System.out.println(random.nextBoolean() ? System.in.read() : lines.read());
        for (int turn = 0; turn < 40; turn++) {
            int size = random.nextInt(1 << random.nextInt(15));
            int choice = random.nextInt(13);
            try {
                Object result = switch (choice) {
                    case 0 -> System.in.read();
                    case 1 -> summary(System.in, size);
                    case 2 -> summary(raw, size);
                    case 3 -> System.in.available() + " " + raw.available();
                    case 4 -> lines.ready() + " " + lines.readLine();
                    case 5 -> words.hasNext() ? words.next() : null;
                    case 6 -> new BufferedReader(new InputStreamReader(System.in)).readLine();
                    case 7 -> raw.read();
                    case 8 -> Arrays.hashCode(System.in.readNBytes(size));
                    case 9 -> new Scanner(System.in).hasNextLine();
                    case 10 -> {
                        System.in.mark(size);
                        yield "marked";
                    }
                    default -> {
                        System.in.reset();
                        yield "reset";
                    }
                };
                System.out.println(choice + ": " + result);
            } catch (IOException failure) {
                System.out.println(choice + ": " + failure);
            }
        }
        System.in.close();
        for (InputStream stream : List.of(System.in, raw)) {
            try {
                stream.available();
            } catch (IOException failure) {
                System.out.println(failure);
            }
        }
    }

    static String summary(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        return in.read(bytes) + " " + Arrays.hashCode(bytes);
    }
}
