package java.time;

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
        LocalTime time = LocalTime.ofNanoOfDay(Math.floorMod(seconds, 86_400L) * 1_000_000_000L + nanos);
        return LocalDate.ofEpochDay(Math.floorDiv(seconds, 86_400L)) + "T" + time
                + (time.getSecond() == 0 && nanos == 0 ? ":00Z" : "Z");
    }
}
