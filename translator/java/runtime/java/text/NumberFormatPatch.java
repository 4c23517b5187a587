package java.text;

import java.svm.JdkData;
import java.svm.LocaleTable;
import java.svm.Locales;
import java.svm.Patch;
import java.util.Locale;
import java.util.LocalePatch;
import java.util.Objects;

/** Takes the patterns from a table, and looks for no locale provider. Each kind of format links only its own code. */
@Patch("java/text/NumberFormat")
final class NumberFormatPatch {
    /** Places among a locale's patterns. */
    private static final int NUMBER = 0, MONEY = 1, PERCENTAGE = 2, ACCOUNT = 3;

    public static Locale[] getAvailableLocales() { return LocalePatch.listed(JdkData.numberFormatLocales()); }

    public static NumberFormat getInstance() { return getInstance(usual()); }
    public static NumberFormat getNumberInstance() { return getInstance(usual()); }
    public static NumberFormat getIntegerInstance() { return getIntegerInstance(usual()); }
    public static NumberFormat getPercentInstance() { return getPercentInstance(usual()); }
    public static NumberFormat getCurrencyInstance() { return getCurrencyInstance(usual()); }
    public static NumberFormat getCompactNumberInstance() {
        return getCompactNumberInstance(usual(), NumberFormat.Style.SHORT);
    }

    public static NumberFormat getInstance(Locale locale) { return withPattern(NUMBER, locale); }
    public static NumberFormat getNumberInstance(Locale locale) { return withPattern(NUMBER, locale); }
    public static NumberFormat getPercentInstance(Locale locale) { return withPattern(PERCENTAGE, locale); }

    public static NumberFormat getIntegerInstance(Locale locale) {
        DecimalFormat format = withPattern(NUMBER, locale);
        format.setParseIntegerOnly(true);
        format.setMaximumFractionDigits(0);
        return format;
    }

    /** The currency decides how many decimals there are. */
    public static NumberFormat getCurrencyInstance(Locale locale) {
        boolean isAccount = "account".equals(Locales.known().keyword(Objects.requireNonNull(locale), "cf"));
        DecimalFormat format = withPattern(isAccount ? ACCOUNT : MONEY, locale);
        int decimals = format.getCurrency().getDefaultFractionDigits();
        if (decimals >= 0) {
            boolean isFixed = format.getMinimumFractionDigits() == format.getMaximumFractionDigits();
            format.setMaximumFractionDigits(decimals);
            if (isFixed) format.setMinimumFractionDigits(decimals);
        }
        return format;
    }

    public static NumberFormat getCompactNumberInstance(Locale chosen, NumberFormat.Style style) {
        Locales data = Locales.known();
        Locale locale = data.forNumbers(Objects.requireNonNull(chosen));
        String patterns = data.compactPatterns(locale, style.name());
        String[] byMagnitude = patterns.isEmpty() ? new String[0] : LocaleTable.fields(patterns);
        return new CompactNumberFormat(data.patterns(locale)[NUMBER], new DecimalFormatSymbols(locale), byMagnitude,
                data.compactPatterns(locale, "plurals"));
    }

    private static Locale usual() { return Locale.getDefault(Locale.Category.FORMAT); }

    private static DecimalFormat withPattern(int place, Locale chosen) {
        Locale locale = Locales.known().forNumbers(Objects.requireNonNull(chosen));
        String[] patterns = Locales.known().patterns(chosen);
        boolean isPresent = place < patterns.length && !patterns[place].isEmpty();
        return new DecimalFormat(patterns[isPresent ? place : MONEY], new DecimalFormatSymbols(locale));
    }
}
