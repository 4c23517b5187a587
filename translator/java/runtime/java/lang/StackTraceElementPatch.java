package java.lang;

import java.svm.Jdk;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Trace;

/** Makes the elements of a trace, as the JVM would. */
@Patch("java/lang/StackTraceElement")
final class StackTraceElementPatch {
    /** The flags that keep the loader's name and the module's version out of toString. */
    private static final byte BRIEF = 3;

    @Shadow
    private byte format;

    static StackTraceElement[] ofTrace(int[] trace) {
        int[] sites = Trace.frames(trace);
        StackTraceElement[] elements = new StackTraceElement[Trace.count(sites)];
        for (int i = 0; i < elements.length; i++) {
            int site = sites[i];
            elements[i] = ofFrame(Trace.part(site, Trace.CLASS), Trace.part(site, Trace.METHOD),
                    Trace.part(site, Trace.FILE), Trace.line(site));
        }
        return elements;
    }

    /** The class and the line are as java.svm.Trace has them. */
    static StackTraceElement ofFrame(String owner, String method, String file, int line) {
        int slash = owner.indexOf('/');
        boolean isUsers = slash < 0;
        StackTraceElement element = new StackTraceElement(isUsers ? "app" : null,
                isUsers ? null : owner.substring(0, slash), isUsers ? null : Jdk.version(), owner.substring(slash + 1),
                method, file, line > 0 ? line : -1);
        ((StackTraceElementPatch) (Object) element).format = BRIEF;
        return element;
    }
}
