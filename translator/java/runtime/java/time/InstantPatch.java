package java.time;

import java.svm.CivilTime;
import java.svm.Patch;
import java.svm.Shadow;

/** The JDK's toString goes through DateTimeFormatter, and from there to every calendar and locale. */
@Patch("java/time/Instant")
final class InstantPatch {
    @Shadow
    private long seconds;

    @Shadow
    private int nanos;

    @Override
    public String toString() {
        CivilTime time = new CivilTime(seconds);
        return (time.year > 9999 ? "+" : "") + time.format(time.year, nanos, 3);
    }
}
