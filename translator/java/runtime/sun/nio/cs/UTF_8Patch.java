package sun.nio.cs;

import java.svm.Encoding;
import java.svm.Patch;

/** Makes strings without its coders. */
@Patch("sun/nio/cs/UTF_8")
final class UTF_8Patch {
    public Encoding encoding() { return Encoding.utf8(); }
}
