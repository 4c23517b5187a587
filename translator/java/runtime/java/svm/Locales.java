package java.svm;

import java.util.Locale;

/**
 * The default locales, and the data of those that a program can have. This class knows the root locale, English and US
 * English. Making any other locale puts {@link AllLocales} in its place, and only an instance's methods are linked. So
 * a program that makes none holds no data for them, and one that names no locale does not even hold a Locale.
 */
public class Locales {
    /** Null stands for Locale.US. The general one is null only until the program sets any of them. */
    public static Locale generalDefault, displayDefault, formatDefault;

    static Locales known;

    private LocaleTable symbols, patterns, compactPatterns, currencySymbols;

    Locales() {}

    public static Locales known() {
        if (known == null) known = new Locales();
        return known;
    }

    /** Null stands for Locale.US, here and in the next two. */
    public String punctuation(Locale locale) { return Punctuation.ENGLISH; }

    /** Applies the rules that only some languages have, and leaves the rest to the usual change of case. */
    public String beforeCasing(String text, Locale locale, boolean toUpper) { return text; }

    String punctuate(String number, char[] punctuation) { return number; }

    String[] numberWords(Locale locale) { return new String[] {"NaN", "\u221E", "-"}; }

    /** The locale with its -u-rg- extension applied. */
    public Locale regional(Locale locale) { return locale; }

    /** The value of a -u- extension, or null. */
    public String keyword(Locale locale, String key) { return null; }

    /** The locale whose data numbers follow. Choosing a numbering system keeps the region as it is. */
    public final Locale forNumbers(Locale locale) { return keyword(locale, "nu") == null ? regional(locale) : locale; }

    public final String[] symbols(Locale locale) {
        if (symbols == null) symbols = new LocaleTable(symbolTable());
        return LocaleTable.fields(numberData(symbols, locale));
    }

    public final String[] patterns(Locale locale) {
        if (patterns == null) patterns = new LocaleTable(patternTable());
        // With no language a region has no patterns, and adding one would change which of the JDK's sources serves.
        boolean isBare = locale.getLanguage().isEmpty() && keyword(locale, "nu") == null;
        return LocaleTable.fields(isBare ? patterns.get(locale, "default") : numberData(patterns, locale));
    }

    public final String compactPatterns(Locale locale, String key) {
        if (compactPatterns == null) compactPatterns = new LocaleTable(compactPatternTable());
        return compactPatterns.get(locale, key);
    }

    /** Empty if the currency goes by its code. */
    public final String currencySymbol(Locale locale, String code) {
        if (currencySymbols == null) currencySymbols = new LocaleTable(currencySymbolTable());
        return currencySymbols.get(regional(locale), code);
    }

    final String numberData(LocaleTable table, Locale locale) {
        String system = keyword(locale, "nu");
        String text = system == null ? "" : table.get(locale, system);
        return text.isEmpty() ? table.get(forNumbers(locale), "default") : text;
    }

    String symbolTable() { return JdkData.englishSymbols(); }
    String patternTable() { return JdkData.englishPatterns(); }
    String compactPatternTable() { return JdkData.englishCompactPatterns(); }
    String currencySymbolTable() { return JdkData.englishCurrencySymbols(); }
}
