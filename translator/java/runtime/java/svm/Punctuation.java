package java.svm;

import java.util.Locale;

/** What printf and Scanner need to know of how a locale writes numbers. A null locale stands for Locale.US. */
public final class Punctuation {
    /** Places in a locale's punctuation. The size of a group is a digit, which is 0 if there are no groups. */
    public static final int ZERO = 0, POINT = 1, SEPARATOR = 2, GROUP_SIZE = 3;

    /** What Formatter's specification gives for no locale. */
    public static final String ENGLISH = "0.,3";

    /** Places in a locale's words. */
    public static final int NAN = 0, INFINITY = 1, MINUS = 2;

    private Punctuation() {}

    public static char[] of(Locale locale) { return Locales.known().punctuation(locale).value; }
    public static String[] words(Locale locale) { return Locales.known().numberWords(locale); }

    /** Changes a number from English to the given punctuation. */
    public static String apply(char[] punctuation, String number) {
        return punctuation == ENGLISH.value ? number : Locales.known().punctuate(number, punctuation);
    }
}
