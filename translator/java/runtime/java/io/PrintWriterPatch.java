package java.io;

import java.svm.Encoding;
import java.svm.Locales;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;
import java.util.Formatter;
import java.util.Locale;

/** Links no charset or locale unless the program names one. */
@Patch("java/io/PrintWriter")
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

    /** Unlike a PrintStream, it follows the general default locale, and not the one for formats. */
    public PrintWriter format(String format, Object... arguments) {
        PrintWriter self = Vm.uncheckedCast(this);
        if (out == null) {
            trouble = true;
            return self;
        }
        Locale locale = Locales.generalDefault;
        (locale == null ? new Formatter(self) : new Formatter(self, locale)).format(format, arguments);
        try {
            if (autoFlush) out.flush();
        } catch (InterruptedIOException interrupted) {
            Thread.currentThread().interrupt();
        } catch (IOException failure) {
            trouble = true;
        }
        return self;
    }
}
