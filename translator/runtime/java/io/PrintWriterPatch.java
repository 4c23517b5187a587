package java.io;

import java.svm.Patch;
import java.svm.Shadow;

/** Links no charsets unless the program names one. */
@Patch("java/io/PrintWriter")
final class PrintWriterPatch {
    @Shadow
    private PrintStream psOut;

    @Shadow
    PrintWriterPatch(Writer out, boolean autoFlush) {}

    PrintWriterPatch(OutputStream out, boolean autoFlush) {
        this(new BufferedWriter(new OutputStreamWriter(out)), autoFlush);
        if (out instanceof PrintStream stream) psOut = stream;
    }
}
