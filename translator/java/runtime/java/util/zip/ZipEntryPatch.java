package java.util.zip;

import java.nio.file.attribute.FileTime;
import java.svm.Patch;
import java.svm.Shadow;

/** Every entry that is written is given a time, which should not link the dates and zones of java.time. */
@Patch("java/util/zip/ZipEntry")
final class ZipEntryPatch {
    /** The start of 2100. */
    private static final long END_OF_DOS_TIME = 4_102_444_800_000L;

    /** The start of 1980. */
    private static final long START_OF_DOS_TIME = 315_532_800_000L;

    @Shadow
    long xdostime;

    @Shadow
    FileTime mtime;

    public void setTime(long millis) {
        xdostime = ZipUtilsPatch.javaToExtendedDosTime(millis);
        mtime = millis >= START_OF_DOS_TIME && millis < END_OF_DOS_TIME ? null : FileTime.fromMillis(millis);
    }
}
