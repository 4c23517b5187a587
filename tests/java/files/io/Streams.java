import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** Streams, readers and writers on files, and how each of them fails. */
public class Streams extends Showing {
    public static void main(String[] args) throws Exception {
        bytes();
        opening();
        descriptors();
        randomAccess();
        texts();
        filters();
        new FileWriter("never flushed").write("lost");
        new FileOutputStream("never closed").write(new byte[] {1, 2});
    }

    static void bytes() throws IOException {
        try (FileOutputStream out = new FileOutputStream("bytes")) {
            out.write(0x1FF);
            out.write(new byte[] {1, 2, 3});
            out.write(new byte[] {4, 5, 6, 7}, 1, 2);
            attempt("range", () -> out.write(new byte[2], 1, 2));
            attempt("sync", () -> out.getFD().sync());
        }
        try (OutputStream first = new FileOutputStream("bytes", true);
                OutputStream second = new FileOutputStream("bytes", true)) {
            first.write(8);
            second.write(9);
            first.write(10);
        }
        FileInputStream in = new FileInputStream("bytes");
        show("first", () -> in.available() + " " + in.read() + " " + in.markSupported());
        show("some", () -> in.readNBytes(2));
        show("skip", () -> in.skip(2) + " " + in.skip(-1) + " " + in.available());
        show("before the start", () -> in.skip(-100));
        show("rest", in::readAllBytes);
        show("end", () -> in.read() + " " + in.read(new byte[1]) + " " + in.read(new byte[0]));
        show("beyond", () -> in.skip(100) + " " + in.available() + " " + in.read() + " " + in.readAllBytes().length);
        show("back", () -> in.skip(-102) + " " + in.transferTo(new FileOutputStream("tail")));
        attempt("too far", () -> in.skipNBytes(5));
        in.close();
        in.close();
        show("closed", in::read);
        show("closed", in::available);
        show("closed", in::readAllBytes);
        show("closed", () -> in.skip(1));
        show("closed", () -> in.read(new byte[0]));
        attempt("closed", () -> in.getFD().sync());

        byte[] large = new byte[200_000];
        new Random(1).nextBytes(large);
        try (OutputStream out = new FileOutputStream("large")) { out.write(large); }
        show("large", () -> Arrays.equals(large, new FileInputStream("large").readAllBytes()));
        show("at once", () -> new FileInputStream("large").read(new byte[300_000]));
    }

    static void opening() {
        new File("folder").mkdir();
        String[] names = {"missing//x/", "", "folder", "bytes/x", "bytes/", "a\0b", "n".repeat(256), "é€😀", null};
        for (String name : names) {
            attempt("in", () -> new FileInputStream(name).close());
            attempt("r", () -> new RandomAccessFile(name, "r").close());
            attempt("rw", () -> new RandomAccessFile(name, "rw").close());
            attempt("append", () -> new FileWriter(name, true).close());
            attempt("scanner", () -> new Scanner(new File(name)).close());
        }
        attempt("mode", () -> new RandomAccessFile("bytes", "w"));
        attempt("mode", () -> new RandomAccessFile((File) null, "w"));
        attempt("charset", () -> new PrintWriter("unmade", "none"));
        attempt("charset", () -> new PrintStream("unmade", "none"));
        attempt("charset", () -> new Formatter("unmade", "none"));
        attempt("charset", () -> new Scanner(new File("bytes"), "none"));
        attempt("charset", () -> new Scanner(new File("missing"), "none"));
    }

    static void descriptors() throws IOException {
        FileInputStream first = new FileInputStream("bytes"), second = new FileInputStream(first.getFD());
        show("shared", () -> first.read() + " " + second.read() + " " + first.read());
        attempt("wrong way", () -> new FileOutputStream(first.getFD()).write(1));
        second.close();
        show("closed by another", () -> first.getFD().valid());
        show("closed by another", first::read);
        show("wrong way", () -> new FileInputStream(new FileOutputStream("empty").getFD()).read());
        try (FileOutputStream nowhere = new FileOutputStream("/dev/null")) { nowhere.write(new byte[9]); }
        show("null", () -> new FileInputStream("/dev/null").read() + " " + new File("/dev/null").exists());
    }

    static void randomAccess() throws IOException {
        for (String mode : new String[] {"rw", "rws", "rwd"}) {
            try (RandomAccessFile file = new RandomAccessFile("records", mode)) {
                file.seek(file.length() + 3);
                long start = file.getFilePointer();
                file.writeInt(-2);
                file.writeLong(1L << 40);
                file.writeDouble(0.1);
                file.writeUTF("é\0€");
                file.writeBytes("one\r\ntwo\r");
                file.writeChars("€");
                file.writeBoolean(true);
                file.seek(start);
                show(mode, () -> file.readInt() + " " + file.readLong() + " " + file.readDouble());
                show(mode, file::readUTF);
                show(mode, () -> file.readLine() + file.readLine() + file.readChar() + file.skipBytes(9));
                show(mode, file::readShort);
                file.setLength(start + 5);
                show(mode, () -> file.getFilePointer() + " " + file.length());
                attempt(mode, () -> file.setLength(-1));
                attempt(mode, () -> file.seek(-1));
            }
        }
        RandomAccessFile file = new RandomAccessFile(new File("records"), "r");
        attempt("read-only", () -> file.write(1));
        attempt("read-only", () -> file.setLength(1));
        file.seek(1L << 40);
        show("far", () -> file.read() + " " + file.getFilePointer());
        file.close();
        show("closed", file::length);
        show("closed", file::getFilePointer);
        attempt("closed", () -> file.seek(0));
    }

    static void texts() throws IOException {
        try (PrintWriter out = new PrintWriter("a.txt")) { out.printf("%d é%n2.5 €%n", 1); }
        try (PrintWriter out = new PrintWriter("b.txt", "UTF-8")) { out.println("é😀"); }
        try (PrintWriter out = new PrintWriter(new File("c.txt"), StandardCharsets.UTF_16)) { out.println("é😀"); }
        try (PrintStream out = new PrintStream("d.txt")) { out.println("é"); }
        try (PrintStream out = new PrintStream(new File("e.txt"), "ISO-8859-1")) { out.println("café"); }
        try (Formatter out = new Formatter("f.txt")) { out.format("%5s", "é"); }
        try (Formatter out = new Formatter(new File("g.txt"), "UTF-16LE", Locale.US)) { out.format("%,d", 1234); }
        try (Writer out = new FileWriter("a.txt", StandardCharsets.UTF_8, true)) { out.write("\uFFFD last"); }
        new PrintStream("unclosed.txt").print("kept");
        try (Scanner in = new Scanner(new File("a.txt"))) {
            show("scanner", () -> in.nextInt() + in.next() + in.nextDouble());
            show("scanner", () -> in.nextLine() + in.nextLine() + in.hasNext());
        }
        show("UTF-16", () -> new Scanner(new File("c.txt"), "UTF-16").next());
        show("reader", () -> new BufferedReader(new FileReader("e.txt")).readLine());
        show("reader", () -> new BufferedReader(new FileReader("e.txt", StandardCharsets.ISO_8859_1)).readLine());
        show("reader", () -> new FileReader("e.txt").ready() + " " + new FileReader("empty").ready());
        Scanner ascii = new Scanner(new File("e.txt"), StandardCharsets.US_ASCII);
        show("not ASCII", () -> ascii.hasNext() + " " + ascii.ioException());
    }

    static void filters() throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream("data")))) {
            out.writeUTF("é");
            out.writeFloat(1.5f);
        }
        DataInputStream data = new DataInputStream(new BufferedInputStream(new FileInputStream("data")));
        show("data", () -> data.readUTF() + data.readFloat() + data.available());
        show("data", data::readInt);
        LineNumberReader lines = new LineNumberReader(new FileReader("a.txt"));
        show("lines", () -> lines.lines().count() + " " + lines.getLineNumber());
        PushbackInputStream pushed = new PushbackInputStream(new FileInputStream("bytes"));
        pushed.unread(7);
        show("pushed", () -> pushed.available() + " " + pushed.skip(3) + " " + pushed.read());
        InputStream both = new SequenceInputStream(new FileInputStream("tail"), new FileInputStream("data"));
        show("sequence", both::readAllBytes);
        StreamTokenizer tokens = new StreamTokenizer(new PushbackReader(new FileReader("a.txt")));
        while (tokens.nextToken() != StreamTokenizer.TT_EOF) System.out.println(tokens);
    }
}
