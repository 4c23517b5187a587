package java.util;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.svm.Encoding;
import java.svm.Jdk;
import java.svm.Locales;
import java.svm.Punctuation;

/** printf. The JDK's own would bring calendars, time zones and regular expressions with it. */
public final class Formatter implements Closeable, Flushable {
    public enum BigDecimalLayoutForm { SCIENTIFIC, DECIMAL_FLOAT }

    private Appendable out;
    private IOException failure;

    /** As in java.svm.Locales, null stands for Locale.US, unless the program has asked for no locale. */
    private final Locale locale;
    private boolean hasNoLocale;

    private final char[] punctuation;

    public Formatter() { this((Appendable) null); }
    public Formatter(Locale locale) { this((Appendable) null, locale); }
    public Formatter(PrintStream out) { this((Appendable) Objects.requireNonNull(out)); }
    public Formatter(OutputStream out) { this(new BufferedWriter(new OutputStreamWriter(out))); }

    public Formatter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)));
    }

    public Formatter(OutputStream out, String charset, Locale locale) throws UnsupportedEncodingException {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), locale);
    }

    public Formatter(OutputStream out, Charset charset, Locale locale) {
        this(new BufferedWriter(new OutputStreamWriter(out, charset)), locale);
    }

    public Formatter(String name) throws FileNotFoundException { this(new File(name)); }
    public Formatter(File file) throws FileNotFoundException { this(new FileOutputStream(file)); }

    public Formatter(String name, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(writer(named(charset), new File(name)));
    }

    public Formatter(File file, String charset) throws FileNotFoundException, UnsupportedEncodingException {
        this(writer(named(charset), file));
    }

    public Formatter(String name, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(writer(named(charset), new File(name)), locale);
    }

    public Formatter(File file, String charset, Locale locale)
            throws FileNotFoundException, UnsupportedEncodingException {
        this(writer(named(charset), file), locale);
    }

    public Formatter(String name, Charset charset, Locale locale) throws IOException {
        this(writer(Encoding.of(Objects.requireNonNull(charset, "charset")), new File(name)), locale);
    }

    public Formatter(File file, Charset charset, Locale locale) throws IOException {
        this(writer(Encoding.of(Objects.requireNonNull(charset, "charset")), file), locale);
    }

    public Formatter(Appendable out) {
        this.out = out == null ? new StringBuilder() : out;
        locale = Locales.formatDefault;
        punctuation = Punctuation.of(locale);
    }

    public Formatter(Appendable out, Locale locale) {
        this.out = out == null ? new StringBuilder() : out;
        this.locale = locale;
        hasNoLocale = locale == null;
        punctuation = Punctuation.of(locale);
    }

    private static Encoding named(String charset) throws UnsupportedEncodingException {
        return Encoding.named(Objects.requireNonNull(charset, "charsetName"));
    }

    /** The encoding comes first, so that no file is made if there is none. */
    private static Appendable writer(Encoding encoding, File file) throws FileNotFoundException {
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(file), encoding));
    }

    public Locale locale() {
        out();
        return locale == null && !hasNoLocale ? Locale.US : locale;
    }

    public IOException ioException() { return failure; }

    public Appendable out() {
        if (out == null) throw new FormatterClosedException();
        return out;
    }

    public Formatter format(String format, Object... arguments) { return format(parsed(format), arguments); }

    public Formatter format(Locale chosen, String format, Object... arguments) {
        return format(chosen, parsed(format), arguments);
    }

    /** A fault in the format is found before anything is written, and one in an argument only when it is reached. */
    private ParsedFormat parsed(String format) {
        out();
        return ParsedFormat.ofComputed(format);
    }

    public Formatter format(ParsedFormat format, Object[] arguments) {
        return print(this, punctuation, format, arguments);
    }

    public Formatter format(Locale chosen, ParsedFormat format, Object[] arguments) {
        if (chosen == locale()) return format(format, arguments);
        Formatter localized = new Formatter(out, chosen);
        // With no locale, older releases keep this formatter's digits.
        boolean keepsDigits = chosen == null && Jdk.feature() < 19;
        char[] signs = keepsDigits ? new char[] {punctuation[Punctuation.ZERO], '.', ',', '3'} : localized.punctuation;
        return print(localized, signs, format, arguments);
    }

    /** `localized` writes to the same place as this one. */
    private Formatter print(Formatter localized, char[] signs, ParsedFormat format, Object[] arguments) {
        out();
        String text = format.text;
        int written = 0;
        for (FormatSpecifier each = format.first; each != null; each = each.next) {
            write(text, written, each.start);
            written = each.end;
            try {
                each.print(text, arguments, localized, signs);
            } catch (IOException thrown) {
                failure = thrown;
            }
        }
        write(text, written, text.length());
        return this;
    }

    private void write(String text, int start, int end) {
        try {
            if (start < end) out.append(text, start, end);
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    Locale localeOfCase() { return hasNoLocale ? Locales.formatDefault : locale; }

    @Override
    public void flush() {
        try {
            if (out() instanceof Flushable flushable) flushable.flush();
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    @Override
    public void close() {
        try {
            if (out instanceof Closeable closeable) closeable.close();
        } catch (IOException thrown) {
            failure = thrown;
        } finally {
            out = null;
        }
    }

    @Override
    public String toString() { return out().toString(); }
}
