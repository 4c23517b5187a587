package java.time;

import java.svm.Patch;
import java.svm.Shadow;

/** The JDK's toString goes through DateTimeFormatter, and from there to every calendar and locale. */
@Patch("java/time/Instant")
final class InstantPatch {
    private static final int DAYS_IN_400_YEARS = 146_097;

    @Shadow
    private long seconds;

    @Shadow
    private int nanos;

    @Override
    public String toString() {
        LocalTime time = LocalTime.ofNanoOfDay(Math.floorMod(seconds, 86_400L) * 1_000_000_000L + nanos);
        return date(Math.floorDiv(seconds, 86_400L)) + "T" + time
                + (time.getSecond() == 0 && nanos == 0 ? ":00Z" : "Z");
    }

    /** An instant may lie a year beyond the dates. The calendar repeats, so a date 400 years nearer serves. */
    private static String date(long day) {
        if (day >= LocalDate.MIN.toEpochDay() && day <= LocalDate.MAX.toEpochDay())
            return LocalDate.ofEpochDay(day).toString();
        String nearer = LocalDate.ofEpochDay(day - Long.signum(day) * DAYS_IN_400_YEARS).toString();
        return nearer.charAt(0) + "1000000000" + nearer.substring(nearer.length() - "-mm-dd".length());
    }
}
