import java.io.*;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.charset.Charset;

/** Which calls a PrintStream or a writer makes to the stream beneath, and to a subclass, and when. */
public class Printing {
    static class Bytes extends PrintStream {
        Bytes(OutputStream out, boolean autoFlush, Charset charset) { super(out, autoFlush, charset); }

        @Override public void write(int value) { Dice.note("write(int)"); super.write(value); }
        @Override public void write(byte[] b, int at, int count) { Dice.note("write" + count); super.write(b, at, count); }
        @Override public void flush() { Dice.note("flush()"); super.flush(); }
        @Override public void close() { Dice.note("close()"); super.close(); }
        @Override public boolean checkError() { return super.checkError() && toggled(); }

        private boolean toggled() {
            if (Dice.oneIn(2)) clearError();
            else setError();
            return true;
        }
    }

    static class Words extends PrintStream {
        Words(OutputStream out) { super(out); }

        @Override public void print(String text) { Dice.note("print(String)"); super.print(text); super.print('!'); }
        @Override public void print(int number) { Dice.note("print(int)"); }
        @Override public void print(char c) { Dice.note("print(char)"); super.print(c); }
        @Override public void print(Object object) { Dice.note("print(Object)"); super.print(object); }
        @Override public void println() { Dice.note("println()"); if (out != null) out = Texts.sink(false); }
    }

    static PrintStream printStream(OutputStream out, Charset charset) throws IOException {
        boolean autoFlush = Dice.oneIn(2);
        return switch (Dice.below(7)) {
            case 0 -> new PrintStream(out, autoFlush);
            case 1 -> new PrintStream(out, autoFlush, "utf-8");
            case 2 -> new PrintStream(out, autoFlush, charset.name());
            case 3 -> new PrintStream(printStream(out, charset), autoFlush);
            case 4 -> new Bytes(out, autoFlush, charset);
            case 5 -> new Words(out);
            default -> new PrintStream(out, autoFlush, charset);
        };
    }

    static Writer writer(OutputStream out, Charset charset) throws IOException {
        return switch (Dice.below(8)) {
            case 0 -> new OutputStreamWriter(out);
            case 1 -> new OutputStreamWriter(printStream(out, charset));
            case 2 -> new OutputStreamWriter(out, Coding.encoder(charset));
            case 3 -> Channels.newWriter(Channels.newChannel(out), charset);
            case 4 -> new PrintWriter(out, Dice.oneIn(2));
            case 5 -> new PrintWriter(printStream(out, charset));
            case 6 -> new PrintWriter(out, Dice.oneIn(2), charset);
            default -> new OutputStreamWriter(out, charset);
        };
    }

    public static void main(String[] args) throws Exception {
        Dice.play(args, () -> {
            Charset charset = Dice.pick(Texts.CHARSETS);
            Dice.note(charset);
            OutputStream out = Texts.sink(Dice.oneIn(4));
            PrintStream stream = Dice.oneIn(2) ? printStream(out, charset) : null;
            Writer writer = stream == null ? writer(out, charset) : null;
            for (int step = 0; step < 14; step++) {
                int choice = Dice.below(stream == null ? 11 : 20);
                Dice.attempt("" + choice, () -> stream == null ? step(writer, choice) : step(stream, choice));
            }
            Dice.note(Thread.interrupted());
        });
    }

    static Object step(PrintStream stream, int choice) throws IOException {
        String text = Dice.oneIn(15) ? null : Texts.text();
        switch (choice) {
            case 0, 1 -> stream.print(text);
            case 2, 3 -> stream.println(text);
            case 4 -> stream.println();
            case 5 -> stream.print((char) Dice.pick('a', '\n', '\ud83d', '\ude00'));
            case 6 -> stream.println('c');
            case 7 -> stream.println(Dice.below(100));
            case 8 -> stream.println(text == null ? null : text.toCharArray());
            case 9 -> stream.print(text == null ? null : text.toCharArray());
            case 10 -> stream.println(new Object() { @Override public String toString() { return text; } });
            case 11 -> stream.print(new Object() { @Override public String toString() { return text; } });
            case 12 -> stream.write(Dice.pick(65, 10, 266));
            case 13 -> stream.write(new byte[] {1, 2, 10}, 1, Dice.below(3));
            case 14 -> stream.append(text).append('\n');
            case 15 -> stream.printf(Dice.pick("<%s>%n", "<%d>"), text);
            case 16 -> stream.flush();
            case 17, 18 -> Dice.note(stream.checkError());
            default -> {
                if (Dice.oneIn(2)) stream.close();
            }
        }
        return "";
    }

    static Object step(Writer writer, int choice) throws IOException {
        String text = Texts.text();
        switch (choice) {
            case 0, 1, 2 -> writer.write(text);
            case 3 -> writer.write(text, Dice.around(1), Dice.around(text.length()));
            case 4 -> writer.write(text.toCharArray(), Dice.around(1), Dice.around(text.length()));
            case 5 -> writer.write(Dice.pick(65, 0xD83D, 0xDE00, 0x10041));
            case 6 -> writer.append(Dice.oneIn(2) ? CharBuffer.wrap(text) : null);
            case 7 -> writer.flush();
            case 8 -> {
                if (writer instanceof PrintWriter it) it.println(it.checkError());
                if (writer instanceof OutputStreamWriter it) Dice.note(it.getEncoding());
            }
            case 9 -> {
                for (int count = Dice.below(40); count > 0; count--) writer.write("0123456789é".repeat(15));
            }
            default -> {
                if (Dice.oneIn(2)) writer.close();
            }
        }
        return "";
    }
}
