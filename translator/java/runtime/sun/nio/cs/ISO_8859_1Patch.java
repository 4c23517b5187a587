package sun.nio.cs;

import java.svm.Encoding;
import java.svm.Patch;

/** Makes strings without its coders. */
@Patch("sun/nio/cs/ISO_8859_1")
final class ISO_8859_1Patch {
    public Encoding encoding() { return Encoding.latin1(); }
}
