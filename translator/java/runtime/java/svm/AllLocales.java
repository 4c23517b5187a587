package java.svm;

import java.util.Locale;
import java.util.LocalePatch;

/** The data of every locale that the JDK has. */
public final class AllLocales extends Locales {
    private LocaleTable punctuation, numberWords;

    /** printf asks about the same locale for every number. */
    private Locale lastAsked;
    private String lastPunctuation;

    private AllLocales() {}

    /** Called whenever a locale is made that Locales does not know. */
    public static void admit() {
        if (!(known instanceof AllLocales)) known = new AllLocales();
    }

    @Override
    public String punctuation(Locale locale) {
        if (locale == null) return Punctuation.ENGLISH;
        if (locale != lastAsked) {
            if (punctuation == null) punctuation = new LocaleTable(JdkData.punctuation());
            lastPunctuation = numberData(punctuation, locale);
            lastAsked = locale;
        }
        return lastPunctuation;
    }

    @Override
    public String beforeCasing(String text, Locale locale, boolean toUpper) {
        return locale == null ? text : SpecialCasing.apply(text, locale.getLanguage(), toUpper);
    }

    @Override
    String punctuate(String number, char[] punctuation) {
        char[] chars = number.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '.') chars[i] = punctuation[Punctuation.POINT];
            else if (c == ',') chars[i] = punctuation[Punctuation.SEPARATOR];
            else if (c >= '0' && c <= '9') chars[i] += punctuation[Punctuation.ZERO] - '0';
        }
        return new String(chars, true);
    }

    @Override
    String[] numberWords(Locale locale) {
        if (locale == null) return super.numberWords(null);
        if (numberWords == null) numberWords = new LocaleTable(JdkData.numberWords());
        return LocaleTable.fields(numberData(numberWords, locale));
    }

    @Override
    public String keyword(Locale locale, String key) { return locale.getUnicodeLocaleType(key); }

    /** A whole country is written as its two letters and "zzzz". */
    @Override
    public Locale regional(Locale locale) {
        String place = keyword(locale, "rg");
        boolean isCountry = place != null && place.length() == 6 && place.endsWith("zzzz") && place.charAt(0) >= 'a'
                && place.charAt(1) >= 'a';
        return isCountry ? LocalePatch.inRegion(locale, place.substring(0, 2)) : locale;
    }

    @Override
    String symbolTable() { return JdkData.symbols(); }

    @Override
    String patternTable() { return JdkData.patterns(); }

    @Override
    String compactPatternTable() { return JdkData.compactPatterns(); }

    @Override
    String currencySymbolTable() { return JdkData.currencySymbols(); }
}
