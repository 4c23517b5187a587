package java.util;

import java.svm.Patch;
import java.svm.Shadow;
import sun.util.calendar.ZoneInfo;

/** The JDK's search for the default zone would fail on a missing property, and so hide what is unsupported. */
@Patch("java/util/TimeZone")
final class TimeZonePatch {
    @Shadow
    private static TimeZone defaultTimeZone;

    static TimeZone getDefaultRef() { return defaultTimeZone != null ? defaultTimeZone : ZoneInfo.getTimeZone("UTC"); }
}
