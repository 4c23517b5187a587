import static java.nio.charset.StandardCharsets.*;

import java.io.*;
import java.nio.charset.Charset;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Stream;

/** Files reports what is malformed or unmappable, and what comes before the report depends on the sizes of buffers. */
final class RandomTexts {
    /** Bytes at the edges of the ranges that UTF-8 tells apart. */
    private static final Integer[] EDGES = {
        0x41, 0x80, 0x90, 0xA0, 0xBD, 0xBF, 0xC0, 0xC2, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xF8
    };

    private static int files;

    static void round() throws IOException {
        Charset charset = Dice.pick(UTF_8, UTF_8, UTF_8, UTF_8, UTF_8, ISO_8859_1, US_ASCII, UTF_16, UTF_16LE);
        Dice.note(charset);
        read(Files.write(Path.of("text" + files++), bytes()), charset);
        write(Path.of("text" + files++), charset);
    }

    static String goodText() {
        int count = Dice.oneIn(4) ? Dice.below(5000) : Dice.below(6);
        if (Dice.oneIn(2)) return Dice.joined(count, "a", "a line\n", "\r", "some words ");
        return Dice.joined(count, "a", "a line\n", "\r\n", "é", "€", "😀", "\ufffd");
    }

    static byte[] bytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(goodText().getBytes(UTF_8));
        for (int count = Dice.below(5); count > 0; count--) {
            bytes.write(Dice.pick(EDGES));
        }
        if (Dice.oneIn(2)) bytes.write(goodText().getBytes(UTF_8));
        return bytes.toByteArray();
    }

    static void read(Path path, Charset charset) {
        Dice.attempt("string", () -> Files.readString(path, charset));
        Dice.attempt("all", () -> Files.readAllLines(path, charset));
        List<String> lines = new ArrayList<>();
        Dice.attempt("reader", () -> {
            try (BufferedReader reader = Files.newBufferedReader(path, charset)) {
                for (String line; (line = reader.readLine()) != null; ) lines.add(line);
                return reader.ready();
            }
        });
        Dice.note(lines.size());
        Dice.attempt("lines", () -> {
            try (Stream<String> stream = Files.lines(path, charset)) {
                stream.forEach(lines::add);
                return "ended";
            }
        });
        Dice.note(lines.size() + "#" + lines.hashCode());
    }

    static String text() {
        return goodText() + Dice.pick("", "", "\ud83d", "\ude00") + (Dice.oneIn(2) ? goodText() : "");
    }

    static void write(Path path, Charset charset) throws IOException {
        Dice.attempt("string", () -> Files.size(Files.writeString(path, text(), charset)));
        Dice.attempt("lines", () -> Files.write(path, List.of(text(), new StringBuilder(text())), charset));
        Dice.note(Files.size(path));
        Dice.attempt("writer", () -> {
            BufferedWriter writer = Files.newBufferedWriter(path, charset, StandardOpenOption.APPEND);
            try (writer) {
                writer.write(text());
                if (Dice.oneIn(2)) writer.flush();
                writer.write(Dice.pick("\ude00", "", "."));
            }
            return writer.append("late");
        });
        Dice.note(Files.size(path));
    }
}
