package java.io;

import java.nio.charset.Charset;
import java.svm.Encoding;
import java.svm.Text;
import java.svm.Utf16;
import java.util.Formatter;
import java.util.Locale;

/** Prints values to a stream of bytes, and notes failures instead of throwing them. A closed one has no stream. */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    private boolean autoFlush;
    private boolean failed;
    private boolean closing;

    /** Null for UTF-8, so that only a program that names a charset links the others. */
    private Encoder encoder;

    /** A high surrogate that waits for its partner, or zero. */
    private char waiting;

    static final class Encoder {
        final int encoding;
        boolean started;

        Encoder(int encoding) { this.encoding = encoding; }

        /** Only the start of a stream has a byte order mark. */
        byte[] encode(String text) {
            boolean unmarked = started && encoding == Encoding.UTF_16;
            started |= !text.isEmpty();
            return Encoding.encode(text, unmarked ? Encoding.UTF_16BE : encoding);
        }
    }

    /** For the console, which has nothing beneath it. */
    PrintStream() {}

    public PrintStream(OutputStream out) { this(out, false); }

    public PrintStream(OutputStream out, boolean autoFlush) {
        super(out);
        if (out == null) throw new NullPointerException("Null output stream");
        this.autoFlush = autoFlush;
    }

    public PrintStream(OutputStream out, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(out, autoFlush);
        encoder = new Encoder(Encoding.named(charset));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        this(out, autoFlush);
        encoder = new Encoder(Encoding.of(charset));
    }

    public Charset charset() { return Encoding.charset(encoder == null ? Encoding.UTF_8 : encoder.encoding); }

    // Bytes.

    @Override
    public void write(int value) {
        try {
            stream().write(value);
            if (autoFlush && value == '\n') out.flush();
        } catch (IOException failure) {
            failed = true;
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream().write(bytes, offset, length);
            if (autoFlush) out.flush();
        } catch (IOException failure) {
            failed = true;
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException { write(bytes, 0, bytes.length); }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

    @Override
    public void flush() {
        try {
            stream().flush();
        } catch (IOException failure) {
            failed = true;
        }
    }

    @Override
    public void close() {
        if (closing) return;
        closing = true;
        if (waiting != 0) writeText("");
        try (OutputStream closed = out) {
            closed.flush();
        } catch (IOException failure) {
            failed = true;
        }
        out = null;
    }

    public boolean checkError() {
        if (out != null) flush();
        return out instanceof PrintStream beneath ? beneath.checkError() : failed;
    }

    protected void setError() { failed = true; }
    protected void clearError() { failed = false; }

    private OutputStream stream() throws IOException {
        if (out == null) throw new IOException("Stream closed");
        return out;
    }

    // Text.

    void writeText(String text) {
        if (waiting != 0) text = String.valueOf(waiting).concat(text);
        int last = text.value.length - 1;
        boolean unfinished = !closing && last >= 0 && (text.value[last] & Utf16.HALF_MASK) == Utf16.HIGH;
        waiting = unfinished ? text.value[last] : 0;
        if (unfinished) text = Text.slice(text.value, 0, last);
        byte[] bytes = encoder == null ? text.getBytes() : encoder.encode(text);
        if (bytes.length > 0) write(bytes, 0, bytes.length);
    }

    void endLine() { writeText("\n"); }

    public void print(String text) { writeText(text == null ? "null" : text); }
    public void print(boolean truth) { writeText(String.valueOf(truth)); }
    public void print(char c) { writeText(String.valueOf(c)); }
    public void print(int number) { writeText(Text.of(number)); }
    public void print(long number) { writeText(Text.of(number)); }
    public void print(float number) { writeText(Float.toString(number)); }
    public void print(double number) { writeText(Double.toString(number)); }
    public void print(char[] chars) { writeText(String.valueOf(chars)); }
    public void print(Object object) { writeText(String.valueOf(object).toString()); }

    public void println() { endLine(); }
    public void println(String text) { print(text); endLine(); }
    public void println(boolean truth) { print(truth); endLine(); }
    public void println(char c) { print(c); endLine(); }
    public void println(int number) { print(number); endLine(); }
    public void println(long number) { print(number); endLine(); }
    public void println(float number) { print(number); endLine(); }
    public void println(double number) { print(number); endLine(); }
    public void println(char[] chars) { print(chars); endLine(); }
    public void println(Object object) { print(String.valueOf(object)); endLine(); }

    public PrintStream append(char c) { print(c); return this; }
    public PrintStream append(CharSequence text) { print(String.valueOf(text)); return this; }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public PrintStream printf(String format, Object... arguments) { return format(format, arguments); }
    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        new Formatter((Appendable) this).format(format, arguments);
        return this;
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        new Formatter(this, locale).format(format, arguments);
        return this;
    }
}
