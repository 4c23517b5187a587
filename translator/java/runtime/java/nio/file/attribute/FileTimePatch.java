package java.nio.file.attribute;

import java.svm.CivilTime;
import java.svm.Patch;
import java.svm.Shadow;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** Every zip entry and file can have one, and the JDK's toString would link the dates and zones of java.time. */
@Patch("java/nio/file/attribute/FileTime")
final class FileTimePatch {
    @Shadow
    private TimeUnit unit;

    @Shadow
    private long value;

    @Shadow
    private Instant instant;

    @Shadow
    public native Instant toInstant();

    /** As in XML Schema, there is no year 0. */
    @Override
    public String toString() {
        boolean isWhole = instant == null && unit.compareTo(TimeUnit.SECONDS) >= 0;
        CivilTime time = new CivilTime(isWhole ? unit.toSeconds(value) : toInstant().getEpochSecond());
        int year = (int) time.year;
        return time.format(year > 0 ? year : year - 1, isWhole ? 0 : toInstant().getNano(), 1);
    }
}
