package java.svm;

/**
 * A time in UTC, by the Gregorian calendar, for what should not link all of java.time. The arithmetic is Hinnant's: it
 * starts each year in March, so that a leap day is the last of its year.
 */
public final class CivilTime {
    private static final int DAY = 86_400;
    private static final int DAYS_IN_400_YEARS = 146_097;

    /** From March of the year 0 to 1970. */
    private static final int DAYS_BEFORE_EPOCH = 719_468;

    public final long year;
    public final int month;
    public final int day;
    public final int hour;
    public final int minute;
    public final int second;

    public CivilTime(long epochSecond) {
        long days = Math.floorDiv(epochSecond, (long) DAY) + DAYS_BEFORE_EPOCH;
        int dayOfEra = (int) Math.floorMod(days, (long) DAYS_IN_400_YEARS);
        int yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / (DAYS_IN_400_YEARS - 1)) / 365;
        int dayOfYear = dayOfEra - daysInYears(yearOfEra);
        int sinceMarch = (5 * dayOfYear + 2) / 153;
        year = 400 * ((days - dayOfEra) / DAYS_IN_400_YEARS) + yearOfEra + (sinceMarch + 2) / 12;
        month = (sinceMarch + 2) % 12 + 1;
        day = dayOfYear - daysInMonths(sinceMarch) + 1;
        int time = (int) Math.floorMod(epochSecond, (long) DAY);
        hour = time / 3600;
        minute = time / 60 % 60;
        second = time % 60;
    }

    /** For a year after 0. A field that is out of its range carries into the next. */
    public static long epochSecond(int year, int month, int day, int hour, int minute, int second) {
        int months = 12 * year + month - 3;
        long days = daysInYears(months / 12) + daysInMonths(months % 12) + day - 1 - DAYS_BEFORE_EPOCH;
        return days * DAY + 3600 * hour + 60 * minute + second;
    }

    private static int daysInYears(int count) { return 365 * count + count / 4 - count / 100 + count / 400; }
    private static int daysInMonths(int count) { return (153 * count + 2) / 5; }

    /** As ISO 8601 has it, with the year as given. A fraction loses its last zeros in groups of that size. */
    public String format(long shownYear, int nanos, int group) {
        StringBuilder text = new StringBuilder(shownYear < 0 ? "-" : "").append(padded(Math.abs(shownYear), 4));
        text.append('-').append(padded(month, 2)).append('-').append(padded(day, 2)).append('T');
        text.append(padded(hour, 2)).append(':').append(padded(minute, 2)).append(':').append(padded(second, 2));
        if (nanos != 0) {
            int digits = 9;
            for (int rest = nanos; rest % 10 == 0; rest /= 10) digits--;
            text.append('.').append(padded(nanos, 9), 0, (digits + group - 1) / group * group);
        }
        return text.append('Z').toString();
    }

    private static String padded(long value, int width) {
        String digits = Long.toString(value);
        while (digits.length() < width) digits = "0".concat(digits);
        return digits;
    }
}
