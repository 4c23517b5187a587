package java.util.zip;

import java.io.File;
import java.svm.Patch;
import java.svm.Shadow;

/** Only carries the file, since nothing is looked up by it. */
@Patch("java/util/zip/ZipFile$Source$Key")
final class ZipFile$Source$KeyPatch {
    @Shadow
    private File file;

    ZipFile$Source$KeyPatch(File file) { this.file = file; }

    @Override
    public boolean equals(Object other) { return other == this; }

    @Override
    public int hashCode() { return System.identityHashCode(this); }
}
