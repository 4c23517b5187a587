package java.svm;

/**
 * Tables of locale data, which the translator reads from the user's JDK and puts in place of each call. So a table
 * is in the image only if a call to it is reached. {@link LocaleTable} unpacks them.
 */
public final class JdkData {
    private JdkData() {}

    // By locale, and then by numbering system.

    /** As Punctuation holds it. */
    static native String punctuation();

    /** NaN, infinity, and what comes before a negative number. */
    static native String numberWords();

    /** As java.text.DecimalFormatSymbolsPatch reads them. */
    static native String symbols();

    /** The patterns for numbers, money, percentages and, in most, accounts. */
    static native String patterns();

    // By locale, and then by other keys.

    /** The patterns under the name of each NumberFormat.Style, and the rules under "plurals". */
    static native String compactPatterns();

    /** By currency code. */
    static native String currencySymbols();

    // The same tables, for only the root locale, English and US English.

    static native String englishSymbols();

    static native String englishPatterns();

    static native String englishCompactPatterns();

    static native String englishCurrencySymbols();

    // Names, for the root locale and every kind of English.

    public static native String currencyNames();

    public static native String localeNames();

    /** One row, which java.util.CurrencyPatch describes. */
    public static native String currencies();

    // Plain text.

    /** As SpecialCasing reads it. */
    static native String marks();

    /** The language, script, region and variant of each available locale, with spaces between. */
    public static native String locales();

    public static native String numberFormatLocales();

    public static native String symbolLocales();
}
