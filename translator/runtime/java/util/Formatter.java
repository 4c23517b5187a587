package java.util;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;

/** printf. The JDK's own would bring calendars, time zones and regular expressions with it. */
public final class Formatter implements Closeable, Flushable {
    private Appendable out;
    private final Locale locale;
    private IOException failure;

    public Formatter() { this(Locale.getDefault()); }
    public Formatter(Locale locale) { this((Appendable) null, locale); }
    public Formatter(Appendable out) { this(out, Locale.getDefault()); }
    public Formatter(PrintStream out) { this((Appendable) Objects.requireNonNull(out)); }
    public Formatter(OutputStream out) { this(new java.io.OutputStreamWriter(out)); }

    public Formatter(Appendable out, Locale locale) {
        this.out = out == null ? new StringBuilder() : out;
        this.locale = locale;
    }

    public Locale locale() { return locale; }
    public IOException ioException() { return failure; }

    public Appendable out() {
        if (out == null) throw new FormatterClosedException();
        return out;
    }

    public Formatter format(String format, Object... arguments) { return format(locale, format, arguments); }

    /** A fault in the format is found before anything is written, and one in an argument only when it is reached. */
    public Formatter format(Locale chosen, String format, Object... arguments) {
        FormatSpecifier first = FormatSpecifier.parseAll(format);
        int written = 0, next = 0, last = -1;
        for (FormatSpecifier each = first; each != null; each = each.next) {
            write(format.substring(written, each.start));
            written = each.end;
            Object argument = null;
            if (each.conversion != '%' && each.conversion != 'n') {
                if (!each.has('<')) last = each.index > 0 ? each.index - 1 : next++;
                if (last < 0 || arguments != null && last >= arguments.length) {
                    throw new MissingFormatArgumentException(each.toString());
                }
                argument = arguments == null ? null : arguments[last];
            }
            if (each.conversion == 's' && argument instanceof Formattable own)
                each.delegate(own, new Formatter(out, chosen));
            else write(each.format(argument, chosen));
        }
        write(format.substring(written));
        return this;
    }

    private void write(String text) {
        try {
            out().append(text);
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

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
        }
        out = null;
    }

    @Override
    public String toString() { return out().toString(); }
}
