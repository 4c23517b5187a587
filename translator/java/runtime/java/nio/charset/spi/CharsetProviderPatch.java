package java.nio.charset.spi;

import java.svm.Named;
import java.svm.Patch;

/** Asks no security manager. */
@Patch("java/nio/charset/spi/CharsetProvider")
abstract class CharsetProviderPatch {
    @Named("<init>")
    protected CharsetProviderPatch() {}
}
