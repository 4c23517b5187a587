package java.io;

import java.nio.charset.Charset;
import java.svm.Console;
import java.svm.Encoding;
import java.svm.Facts;
import java.svm.Jdk;
import java.svm.Text;
import java.svm.Vm;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import java.util.ParsedFormat;

/**
 * Prints values, and notes failures instead of throwing them. System.out and System.err write straight to the machine,
 * with no allocation. Everything else is the work of a {@link Printer}, which a program that only prints never links.
 */
public class PrintStream extends FilterOutputStream implements Appendable, Closeable {
    /** The first System.out and System.err, whatever has been set since. */
    public static final PrintStream standardOutput = new PrintStream(0), standardError = new PrintStream(Console.ERROR);

    /** Null for the console, until it is closed or is given a single byte. */
    Printer printer;

    /** Of the console, as {@link Console} defines it. */
    int state;

    /** Whether the next text is that of a println, which the stream beneath may have to get with its line's end. */
    boolean startsLine;

    /** For the console, which has nothing beneath it. */
    private PrintStream(int state) {
        this.state = state;
    }

    public PrintStream(OutputStream out) { this(out, false); }
    public PrintStream(OutputStream out, boolean autoFlush) { this(out, autoFlush, usualEncodingFor(out)); }

    public PrintStream(OutputStream out, boolean autoFlush, String charset) throws UnsupportedEncodingException {
        this(required(out), autoFlush, Encoding.named(Objects.requireNonNull(charset, "charsetName")));
    }

    public PrintStream(OutputStream out, boolean autoFlush, Encoding encoding) {
        super(required(out));
        printer = new StreamPrinter(this, autoFlush, encoding);
    }

    public PrintStream(OutputStream out, boolean autoFlush, Charset charset) {
        super(out);
        printer = new StreamPrinter(this, autoFlush, encodingOf(charset));
    }

    public PrintStream(String name) throws FileNotFoundException { this(new File(name)); }
    public PrintStream(File file) throws FileNotFoundException { this(file, Encoding.utf8()); }
    public PrintStream(String name, Charset charset) throws IOException { this(name, encodingOf(charset)); }
    public PrintStream(File file, Charset charset) throws IOException { this(file, encodingOf(charset)); }
    public PrintStream(String name, Encoding encoding) throws FileNotFoundException { this(new File(name), encoding); }

    public PrintStream(File file, Encoding encoding) throws FileNotFoundException {
        this(new FileOutputStream(file), false, encoding);
    }

    public PrintStream(String name, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(name, Encoding.named(Objects.requireNonNull(charset, "charsetName")));
    }

    public PrintStream(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(file, Encoding.named(Objects.requireNonNull(charset, "charsetName")));
    }

    private static Encoding encodingOf(Charset charset) {
        return Encoding.of(Objects.requireNonNull(charset, "charset"));
    }

    private static OutputStream required(OutputStream out) {
        if (out == null) throw new NullPointerException("Null output stream");
        return out;
    }

    /** Since JDK 18, text that is written to a PrintStream takes its charset. */
    static Encoding usualEncodingFor(OutputStream out) {
        return Jdk.feature() > 17 && out instanceof PrintStream stream ? Encoding.of(stream.charset()) : Encoding.utf8();
    }

    public Charset charset() { return printer == null ? Charset.defaultCharset() : printer.encoding().charset(); }

    /** The printer, which the console gets when it first needs one. */
    Printer printer() { return printer == null ? printer = new ConsolePrinter(this) : printer; }

    // Bytes.

    @Override
    public void write(int value) { printer().write(value); }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        if (printer == null) {
            ConsolePrinter.check(bytes, offset, length);
            Console.write(bytes, offset, length, state);
        } else {
            printer.write(bytes, offset, length);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException { write(bytes, 0, bytes.length); }

    public void writeBytes(byte[] bytes) { write(bytes, 0, bytes.length); }

    @Override
    public void flush() {
        if (printer != null) printer.flush();
    }

    @Override
    public void close() { printer().close(); }

    public boolean checkError() { return printer != null && printer.checkError(); }
    protected void setError() { printer.failed = true; }
    protected void clearError() { printer.failed = false; }

    // Text.

    private void text(String text) {
        if (printer == null) state = Console.write(text.value, state);
        else printer.print(text);
    }

    private void endLine() {
        if (printer == null) state = Console.write("\n".value, state);
        else printer.endLine();
    }

    public void print(char c) {
        if (printer != null) printer.print(c);
        else if ((c | state) < 0x80) Vm.writeOutput(c);
        else state = Console.write(c, state);
    }

    public void print(String text) { text(text == null ? "null" : text); }
    public void print(boolean truth) { text(String.valueOf(truth)); }
    public void print(int number) { text(Text.of(number)); }
    public void print(long number) { text(Text.of(number)); }
    public void print(float number) { text(Float.toString(number)); }
    public void print(double number) { text(Double.toString(number)); }
    public void print(char[] chars) { text(chars == null && !isOpen() ? "" : String.valueOf(chars)); }
    public void print(Object object) { text(String.valueOf(object)); }

    public void println() { endLine(); }
    public void println(String text) { startsLine = true; print(text); endLine(); }
    public void println(boolean truth) { startsLine = true; print(truth); endLine(); }
    public void println(char c) { startsLine = true; print(c); endLine(); }
    public void println(int number) { startsLine = true; print(number); endLine(); }
    public void println(long number) { startsLine = true; print(number); endLine(); }
    public void println(float number) { startsLine = true; print(number); endLine(); }
    public void println(double number) { startsLine = true; print(number); endLine(); }
    public void println(char[] chars) { startsLine = chars != null; print(chars); endLine(); }

    public void println(Object object) {
        String text = String.valueOf(object);
        startsLine = true;
        print(text);
        endLine();
    }

    public PrintStream append(char c) { print(c); return this; }
    public PrintStream append(CharSequence text) { print(text == null ? "null" : text.toString()); return this; }

    public PrintStream append(CharSequence text, int start, int end) {
        return append((text == null ? "null" : text).subSequence(start, end));
    }

    public PrintStream printf(String format, Object... arguments) { return format(format, arguments); }

    public PrintStream printf(Locale locale, String format, Object... arguments) {
        return format(locale, format, arguments);
    }

    public PrintStream format(String format, Object... arguments) {
        if (isOpen()) new Formatter((Appendable) this).format(format, arguments);
        return this;
    }

    public PrintStream format(Locale locale, String format, Object... arguments) {
        if (isOpen()) new Formatter(this, locale).format(format, arguments);
        return this;
    }

    // The same for a constant format.

    public final PrintStream printf(ParsedFormat format, Object[] arguments) {
        return Facts.overridesFormat() ? printf(format.text, arguments) : format(format, arguments);
    }

    public final PrintStream printf(Locale locale, ParsedFormat format, Object[] arguments) {
        return Facts.overridesFormat() ? printf(locale, format.text, arguments) : format(locale, format, arguments);
    }

    public final PrintStream format(ParsedFormat format, Object[] arguments) {
        if (Facts.overridesFormat()) return format(format.text, arguments);
        if (isOpen()) new Formatter((Appendable) this).format(format, arguments);
        return this;
    }

    public final PrintStream format(Locale locale, ParsedFormat format, Object[] arguments) {
        if (Facts.overridesFormat()) return format(locale, format.text, arguments);
        if (isOpen()) new Formatter(this, locale).format(format, arguments);
        return this;
    }

    private boolean isOpen() { return printer == null || printer.checkOpen(); }
}
