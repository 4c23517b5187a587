import java.io.*;
import java.util.Random;

/** What reaches the console, and what is lost, when a program ends without flushing. The argument is a seed. */
public class Consoles {
    public static void main(String[] args) throws IOException {
        Random random = new Random(new Random(Long.parseLong(args[0])).nextLong());
        PrintStream[] streams = {System.out, System.err};
        FileDescriptor[] descriptors = {FileDescriptor.out, FileDescriptor.err};
        PrintWriter[] writers = {new PrintWriter(System.out), new PrintWriter(System.err)};
        StringBuilder seen = new StringBuilder(System.out.getClass().getName());
        for (int step = 0; step < 40; step++) {
            int which = random.nextInt(2);
            PrintStream stream = streams[which];
            try {
                switch (random.nextInt(16)) {
                    case 0, 1, 2 -> stream.write('a' + step % 26);
                    case 3 -> stream.write(random.nextInt(3) == 0 ? '\n' : '\n' + 256);
                    case 4 -> {
                        for (int count = random.nextInt(300); count > 0; count--) stream.write('0' + count % 10);
                    }
                    case 5 -> stream.print(new String[] {"", "é", "\ud83d", "\ude00", "text"}[random.nextInt(5)]);
                    case 6 -> stream.println(step);
                    case 7 -> stream.write(new byte[] {'<', '>'}, random.nextInt(3) - 1, random.nextInt(5) - 1);
                    case 8 -> seen.append(stream.checkError()).append(descriptors[which].valid());
                    case 9 -> stream.printf("%c", 'f').flush();
                    case 10, 11 -> new FileOutputStream(descriptors[which]).write('#');
                    case 12 -> writers[which].print("held ".repeat(random.nextInt(2000)));
                    case 13 -> {
                        System.setOut(new PrintStream(System.out));
                        System.out.write('w');
                        System.setErr(System.out);
                    }
                    case 14 -> stream.print((char) ('A' + step % 26));
                    default -> {
                        int way = random.nextInt(9);
                        if (way == 0) stream.close();
                        if (way == 1) new FileOutputStream(descriptors[which]).close();
                        if (way == 2) writers[which].close();
                    }
                }
            } catch (IOException | IndexOutOfBoundsException thrown) {
                seen.append(thrown);
            }
        }
        // Both streams may be closed by now.
        System.exit(seen.toString().hashCode() >>> 1 & 127);
    }
}
