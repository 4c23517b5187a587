package java.io;

import java.svm.Encoding;
import java.svm.Facts;
import java.svm.Locales;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;
import java.util.Formatter;
import java.util.Locale;
import java.util.ParsedFormat;

/** Links no charset or locale unless the program names one. JDK 21's initialiser serves only its own Throwable. */
@Patch(value = "java/io/PrintWriter", initializer = Patch.REPLACE)
final class PrintWriterPatch {
    @Shadow
    private PrintStream psOut;

    @Shadow
    private Writer out;

    @Shadow
    private boolean autoFlush, trouble;

    @Shadow
    PrintWriterPatch(Writer out, boolean autoFlush) {}

    PrintWriterPatch(OutputStream out, boolean autoFlush) {
        this(new BufferedWriter(new OutputStreamWriter(out)), autoFlush);
        if (out instanceof PrintStream stream) psOut = stream;
    }

    PrintWriterPatch(String name, Encoding encoding) throws FileNotFoundException { this(new File(name), encoding); }

    PrintWriterPatch(File file, Encoding encoding) throws FileNotFoundException {
        this(new BufferedWriter(new OutputStreamWriter(new FileOutputStream(file), encoding)), false);
    }

    public PrintWriter format(String format, Object... arguments) {
        if (out != null) usualFormatter().format(format, arguments);
        return endFormat();
    }

    // The same, and its fellows, for a constant format.

    public final PrintWriter printf(ParsedFormat format, Object[] arguments) {
        return Facts.overridesFormat() ? self().printf(format.text, arguments) : format(format, arguments);
    }

    public final PrintWriter printf(Locale locale, ParsedFormat format, Object[] arguments) {
        if (Facts.overridesFormat()) return self().printf(locale, format.text, arguments);
        return format(locale, format, arguments);
    }

    public final PrintWriter format(ParsedFormat format, Object[] arguments) {
        if (Facts.overridesFormat()) return self().format(format.text, arguments);
        if (out != null) usualFormatter().format(format, arguments);
        return endFormat();
    }

    public final PrintWriter format(Locale locale, ParsedFormat format, Object[] arguments) {
        if (Facts.overridesFormat()) return self().format(locale, format.text, arguments);
        if (out != null) new Formatter(self(), locale).format(format, arguments);
        return endFormat();
    }

    private PrintWriter self() { return Vm.uncheckedCast(this); }

    /** Unlike a PrintStream, it follows the general default locale, and not the one for formats. */
    private Formatter usualFormatter() {
        Locale locale = Locales.generalDefault;
        return locale == null ? new Formatter(self()) : new Formatter(self(), locale);
    }

    private PrintWriter endFormat() {
        try {
            if (out == null) trouble = true;
            else if (autoFlush) out.flush();
        } catch (InterruptedIOException interrupted) {
            Thread.currentThread().interrupt();
        } catch (IOException failure) {
            trouble = true;
        }
        return self();
    }
}
