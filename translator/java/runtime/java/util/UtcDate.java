package java.util;

import java.svm.CivilTime;

/** A time from 1970 on, in the form of Date.toString: "Thu Jan 01 00:00:00 UTC 1970". */
final class UtcDate {
    private static final int SECONDS_A_DAY = 24 * 60 * 60;
    private static final String DAYS_FROM_THURSDAY = "ThuFriSatSunMonTueWed";
    private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

    private UtcDate() {}

    static String textOf(long milliseconds) {
        CivilTime time = new CivilTime(milliseconds / 1000);
        String weekday = nameIn(DAYS_FROM_THURSDAY, (int) (milliseconds / 1000 / SECONDS_A_DAY % 7));
        String clock = twoDigits(time.hour) + ":" + twoDigits(time.minute) + ":" + twoDigits(time.second);
        return weekday + " " + nameIn(MONTHS, time.month - 1) + " " + twoDigits(time.day) + " " + clock + " UTC "
                + time.year;
    }

    private static String nameIn(String names, int index) { return names.substring(3 * index, 3 * index + 3); }
    private static String twoDigits(int number) { return (number < 10 ? "0" : "") + number; }
}
