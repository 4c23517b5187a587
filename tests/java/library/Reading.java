import java.io.*;
import java.nio.ByteBuffer;
import java.time.*;
import java.util.*;

public class Reading {
    static void show(Object... all) { System.out.println(Arrays.deepToString(all)); }

    public static void main(String[] args) throws Exception {
        BufferedReader reader = new BufferedReader(new InputStreamReader(new BufferedInputStream(System.in), "UTF-8"));
        show(reader.readLine(), reader.read(), reader.lines().toList(), reader.readLine());
        Scanner scanner =
                new Scanner("12 -1,234 99999999999 x 1.5e3 TRUE .5\r\n\nlast line\n ff  ").useLocale(Locale.US);
        show(scanner.nextInt(), scanner.nextLong(), scanner.hasNextInt(), scanner.nextBigInteger());
        try {
            scanner.nextInt();
        } catch (InputMismatchException e) {
            show(e, scanner.next());
        }
        show(scanner.nextDouble(), scanner.nextBoolean(), scanner.nextFloat(), scanner.nextLine(), scanner.nextLine(),
                scanner.findInLine("l(i)ne"), scanner.match().group(1), scanner.nextInt(16), scanner.hasNext(),
                scanner.hasNextLine());
        show(new Scanner("a,,b, c,").useDelimiter(",\\s*").tokens().toList(),
                new Scanner("whole\ntext").useDelimiter("\\A").next(),
                new Scanner("abc").useDelimiter("").tokens().toList());
        StringWriter text = new StringWriter();
        new PrintWriter(text).printf("%03d", 7).append('x').println(2.5);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream data = new DataOutputStream(new BufferedOutputStream(bytes))) {
            data.writeLong(-2);
            data.writeUTF("é");
        }
        DataInputStream data = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show(text, data.readLong(), data.readUTF(), bytes.toString().length(),
                ByteBuffer.allocate(8).putInt(1, 258).array());
        StreamTokenizer tokens = new StreamTokenizer(new StringReader("3.5 word"));
        tokens.nextToken();
        long before = System.nanoTime();
        Thread.sleep(20);
        show(tokens.nval, System.nanoTime() - before >= 19_000_000, Instant.now().getEpochSecond() > 1e9,
                Duration.ofSeconds(3725), LocalDate.of(2024, 2, 28).plusDays(2), Thread.currentThread().getName());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
        out.println("flushed ü");
        out.flush();
        out.println("never flushed");
    }
}
// input: first é line\r\nsecond\nthird €
