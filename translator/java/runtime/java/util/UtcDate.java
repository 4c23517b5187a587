package java.util;

/** A time from 1970 on, in the form of Date.toString: "Thu Jan 01 00:00:00 UTC 1970". */
final class UtcDate {
    private static final int SECONDS_A_DAY = 24 * 60 * 60;
    private static final String DAYS_FROM_THURSDAY = "ThuFriSatSunMonTueWed";
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
    private static final int[] MONTH_LENGTHS = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};

    private UtcDate() {}

    static String textOf(long milliseconds) {
        int second = (int) (milliseconds / 1000 % SECONDS_A_DAY), day = (int) (milliseconds / 1000 / SECONDS_A_DAY);
        String weekday = nameIn(DAYS_FROM_THURSDAY, day % 7);
        int year = 1970, month = 0;
        while (day >= daysIn(year, month)) {
            day -= daysIn(year, month);
            month = (month + 1) % 12;
            if (month == 0) year++;
        }
        String time = twoDigits(second / 3600) + ":" + twoDigits(second / 60 % 60) + ":" + twoDigits(second % 60);
        return weekday + " " + nameIn(MONTHS, month) + " " + twoDigits(day + 1) + " " + time + " UTC " + year;
    }

    private static int daysIn(int year, int month) {
        boolean isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        return MONTH_LENGTHS[month] + (month == 1 && isLeap ? 1 : 0);
    }

    private static String nameIn(String names, int index) { return names.substring(3 * index, 3 * index + 3); }
    private static String twoDigits(int number) { return (number < 10 ? "0" : "") + number; }
}
