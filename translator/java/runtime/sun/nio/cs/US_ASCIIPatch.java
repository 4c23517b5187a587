package sun.nio.cs;

import java.svm.Encoding;
import java.svm.Patch;

/** Makes strings without its coders. */
@Patch("sun/nio/cs/US_ASCII")
final class US_ASCIIPatch {
    public Encoding encoding() { return Encoding.ascii(); }
}
