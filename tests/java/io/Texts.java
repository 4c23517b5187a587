import java.io.*;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Awkward text and bytes, and streams that note each call. */
final class Texts {
    static final Charset[] CHARSETS = {
        StandardCharsets.UTF_8, StandardCharsets.UTF_8, StandardCharsets.UTF_8, StandardCharsets.UTF_8,
        StandardCharsets.ISO_8859_1, StandardCharsets.US_ASCII, StandardCharsets.UTF_16, StandardCharsets.UTF_16BE,
        StandardCharsets.UTF_16LE, Charset.forName("UTF-32"), Charset.forName("UTF-32LE"), Charset.forName("cp1252"),
        Charset.forName("CESU-8"),
    };
    private static final int[] BYTES = {
        0, 0, 10, 0x41, 0x7F, 0x80, 0x81, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xD8, 0xDC, 0xDF, 0xE0, 0xE2, 0xED,
        0xEF, 0xF0, 0xF4, 0xF5, 0xFE, 0xFF,
    };

    static String text() {
        String unit = Dice.joined(Dice.below(6), "a", "bc", "\n", "é", "€", "😀", "\ud83d", "\ude00", "\ufeff", "\ufffe", "\0");
        return Dice.oneIn(12) ? unit.repeat(Dice.pick(40, 150, 900, 2500)) : unit;
    }

    static byte[] bytes(Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int parts = Dice.below(8); parts > 0; parts--) {
            if (Dice.oneIn(3)) bytes.writeBytes(text().getBytes(charset));
            else for (int count = Dice.below(4); count > 0; count--) bytes.write(BYTES[Dice.below(BYTES.length)]);
        }
        return bytes.toByteArray();
    }

    static InputStream source(byte[] bytes) {
        int most = bytes.length > 300 ? Dice.pick(500, 20_000) : Dice.pick(1, 2, 5, 100);
        return new InputStream() {
            int position;

            @Override
            public int read() { throw new AssertionError("one byte"); }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                Dice.note("<" + length);
                if (Dice.oneIn(60)) throw new IOException("hiccup");
                if (position == bytes.length) return -1;
                int count = Math.min(Math.min(Dice.oneIn(60) ? 0 : 1 + Dice.below(most), length), bytes.length - position);
                System.arraycopy(bytes, position, into, offset, count);
                position += count;
                return count;
            }

            @Override
            public int available() { return Dice.below(2); }

            @Override
            public void close() { Dice.note("<close"); }
        };
    }

    static OutputStream sink(boolean mayFail) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException { called(">" + value); }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                called(">" + new String(bytes, 0, offset, length));
            }

            @Override
            public void flush() throws IOException { called(">flush"); }

            @Override
            public void close() throws IOException { called(">close"); }

            private void called(String what) throws IOException {
                Dice.note(what);
                if (mayFail && Dice.oneIn(10)) throw Dice.oneIn(4) ? new InterruptedIOException() : new IOException("full");
            }
        };
    }
}
