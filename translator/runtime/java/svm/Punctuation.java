package java.svm;

import java.util.Locale;

/** The decimal point and the thousands separator of a locale. A language that is not listed is taken as English. */
public final class Punctuation {
    private static final String COMMA_AND_POINT = " da de el es hr id it nl pt ro sl sr tr vi ";
    private static final String COMMA_AND_SPACE = " bg cs et fi fr hu lt lv nb no pl ru sk sv uk ";

    private Punctuation() {}

    public static char decimalPoint(Locale locale) {
        return isAmong(COMMA_AND_POINT, locale) || isAmong(COMMA_AND_SPACE, locale) ? ',' : '.';
    }

    public static char separator(Locale locale) {
        if (isAmong(COMMA_AND_POINT, locale)) return '.';
        if (!isAmong(COMMA_AND_SPACE, locale)) return ',';
        return locale.getLanguage().equals("fr") && !locale.getCountry().equals("CA") ? '\u202F' : '\u00A0';
    }

    private static boolean isAmong(String languages, Locale locale) {
        return locale != null && locale != Locale.US && languages.indexOf(" " + locale.getLanguage() + " ") >= 0;
    }
}
