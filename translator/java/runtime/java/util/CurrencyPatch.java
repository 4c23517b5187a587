package java.util;

import java.svm.JdkData;
import java.svm.LocaleTable;
import java.svm.Locales;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;
import java.util.stream.Stream;
import sun.util.locale.BaseLocalePatch;

/**
 * Reads a table, and no files. Under "codes" it has for each currency its three letters, its three digits, and '0' plus
 * its number of decimals. Under "countries" it has for each its two letters, and a currency's three or else spaces.
 * Under "length", "letters", "code" and "country" it has the JDK's messages for those mistakes.
 */
@Patch(value = "java/util/Currency", initializer = Patch.REPLACE)
public final class CurrencyPatch {
    private static final int CODE_LENGTH = 3, CODE_ENTRY = 7, COUNTRY_LENGTH = 2, COUNTRY_ENTRY = 5;

    private static LocaleTable table;
    private static String codes, countries;
    private static Currency[] made;

    @Shadow
    private String currencyCode;

    @Shadow
    private CurrencyPatch(String code, int decimals, int number) {}

    public static Currency getInstance(String code) {
        Currency currency = withCode(code);
        if (currency != null) return currency;
        if (code.length() != CODE_LENGTH) throw complaint("length", code);
        if (isCapital(code.charAt(0)) && isCapital(code.charAt(1))) throw complaint("code", code);
        throw complaint("letters", code.substring(0, COUNTRY_LENGTH));
    }

    public static Currency getInstance(Locale locale) {
        String code = codeFor(Objects.requireNonNull(locale));
        if (code == null) throw complaint("country", locale.toString());
        return withCode(code);
    }

    /** Null if the locale has no currency, or names no country. */
    public static Currency of(Locale locale) {
        String code = codeFor(locale);
        return code == null ? null : withCode(code);
    }

    public static Set<Currency> getAvailableCurrencies() {
        load();
        Set<Currency> all = new HashSet<>();
        for (int index = 0; index < made.length; index++) all.add(at(index));
        return all;
    }

    public static Stream<Currency> availableCurrencies() { return getAvailableCurrencies().stream(); }

    public String getSymbol(Locale locale) {
        return orCode(Locales.known().currencySymbol(Objects.requireNonNull(locale), currencyCode));
    }

    public String getDisplayName(Locale locale) { return orCode(new LocaleNames(locale).ofCurrency(currencyCode)); }

    private String orCode(String text) { return text.isEmpty() ? currencyCode : text; }

    /** The -u-cu- extension decides, and otherwise the country. */
    private static String codeFor(Locale locale) {
        load();
        String chosen = Locales.known().keyword(locale, "cu");
        if (chosen != null && withCode(chosen = BaseLocalePatch.upperCase(chosen)) != null) return chosen;
        int index = find(countries, COUNTRY_ENTRY, Locales.known().regional(locale).getCountry(), COUNTRY_LENGTH);
        if (index < 0) return null;
        return countries.substring(index * COUNTRY_ENTRY + COUNTRY_LENGTH, (index + 1) * COUNTRY_ENTRY);
    }

    private static Currency withCode(String code) {
        load();
        int index = find(codes, CODE_ENTRY, code, CODE_LENGTH);
        return index < 0 ? null : at(index);
    }

    private static Currency at(int index) {
        if (made[index] == null) {
            int at = index * CODE_ENTRY, number = 0;
            String code = codes.substring(at, at += CODE_LENGTH);
            for (int end = at + CODE_LENGTH; at < end; at++) number = number * 10 + codes.charAt(at) - '0';
            made[index] = Vm.uncheckedCast(new CurrencyPatch(code, codes.charAt(at) - '0', number));
        }
        return made[index];
    }

    /** The number of the entry that starts with a key, or -1. */
    private static int find(String entries, int entryLength, String key, int keyLength) {
        for (int at = 0; key.length() == keyLength && at < entries.length(); at += entryLength) {
            if (entries.startsWith(key, at)) return at / entryLength;
        }
        return -1;
    }

    private static void load() {
        if (table != null) return;
        table = new LocaleTable(JdkData.currencies());
        codes = table.get("codes");
        countries = table.get("countries");
        made = new Currency[codes.length() / CODE_ENTRY];
    }

    private static boolean isCapital(char c) { return c >= 'A' && c <= 'Z'; }

    private static IllegalArgumentException complaint(String mistake, String quoted) {
        String[] parts = LocaleTable.fields(table.get(mistake));
        String message = parts.length > 1 ? parts[0] + quoted + parts[1] : parts[0];
        return new IllegalArgumentException(message.isEmpty() ? null : message);
    }
}
