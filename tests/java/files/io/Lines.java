import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Copies and scans random text, some of it malformed near where a buffer ends. It takes a seed and a count. */
public class Lines extends Showing {
    static final String[] ODDITIES = {
        "\n", "\n", "\r\n", "\r", "\t", "\u000e", "\0", "\u007f", "é", "\u0a0d", "\uFFFD", "😀"
    };
    static final int[] BAD_BYTES = {0x80, 0xBF, 0xC0, 0xC3, 0xE0, 0xE9, 0xED, 0xF0, 0xF4, 0xF5, 0xFF, 0xA0, 0x90};

    public static void main(String[] args) throws IOException {
        Random random = new Random(Long.parseLong(args[0]));
        for (int round = 0; round < Integer.parseInt(args[1]); round++) {
            boolean isPlain = random.nextBoolean();
            StringBuilder text = new StringBuilder();
            for (int length = random.nextInt(4) == 0 ? 20_000 : 1100; text.length() < length; ) {
                for (int count = random.nextInt(40); count > 0; count--) text.append((char) (' ' + random.nextInt(95)));
                text.append(ODDITIES[random.nextInt(isPlain ? 8 : ODDITIES.length)]);
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            for (int count = random.nextInt(4), at = 1022 + random.nextInt(4); count > 0; count--) {
                bytes[at++] = (byte) BAD_BYTES[random.nextInt(BAD_BYTES.length)];
            }
            try (OutputStream out = new FileOutputStream("text")) { out.write(bytes); }
            show(round + " copied", () -> copy(1 + random.nextInt(random.nextBoolean() ? 100 : 9000)));
            show(round + " scanned", Lines::scan);
        }
    }

    static int copy(int bufferSize) throws IOException {
        try (BufferedReader in = new BufferedReader(new FileReader("text"), bufferSize);
                BufferedWriter out = new BufferedWriter(new FileWriter("copy"), bufferSize)) {
            for (String line; (line = in.readLine()) != null; ) {
                out.write(line);
                out.write(line.length() % 7 == 0 ? in.read() : '\n');
            }
        }
        try (InputStream in = new FileInputStream("copy")) { return Arrays.hashCode(in.readAllBytes()); }
    }

    static String scan() throws IOException {
        try (Scanner in = new Scanner(new File("text"))) {
            List<String> lines = new ArrayList<>();
            while (in.hasNextLine()) lines.add(in.nextLine());
            return lines.size() + " #" + lines.hashCode() + " " + in.ioException();
        }
    }
}
