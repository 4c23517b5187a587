package java.util.zip;

import java.svm.Patch;

/** Older JDKs ask for this property in a way that links all the others. */
@Patch(value = "java/util/zip/ZipOutputStream", initializer = Patch.REPLACE)
final class ZipOutputStreamPatch {
    private static final boolean inhibitZip64 = Boolean.parseBoolean(System.getProperty("jdk.util.zip.inhibitZip64"));
}
