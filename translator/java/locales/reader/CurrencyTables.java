import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.UnaryOperator;
import java.util.spi.CurrencyNameProvider;
import java.util.stream.Collectors;

/** The currencies, the countries that use them, and what each locale calls them. */
final class CurrencyTables {
    private static final List<Currency> ALL = List.copyOf(Currency.getAvailableCurrencies());

    private CurrencyTables() {}

    static String symbols(Samples samples) { return byCode(samples, code -> code); }
    static String names(Samples samples) { return byCode(samples, code -> code.toLowerCase(Locale.ROOT)); }

    /** A currency that goes by its code has no entry. */
    private static String byCode(Samples samples, UnaryOperator<String> keyOf) {
        return TableWriter.write(samples, CurrencyTables::bundlesOf, bundles -> {
            Map<String, String> row = new HashMap<>();
            for (Currency currency : ALL) {
                String code = currency.getCurrencyCode(), text = Internals.find(bundles, keyOf.apply(code));
                if (text != null && !text.equals(code)) row.put(code, text);
            }
            return row;
        });
    }

    private static List<ResourceBundle> bundlesOf(Locale locale) {
        return Internals.bundles(CurrencyNameProvider.class, "getCurrencyNames", locale);
    }

    /** java.util.CurrencyPatch describes the row. */
    static String currencies() {
        Map<String, String> row = new HashMap<>();
        row.put("codes", ALL.stream().map(CurrencyTables::describe).sorted().collect(Collectors.joining()));
        List<String> countries = new ArrayList<>();
        for (char first = 'A'; first <= 'Z'; first++) {
            for (char second = 'A'; second <= 'Z'; second++) {
                String country = new String(new char[] {first, second});
                try {
                    Currency currency = Currency.getInstance(new Locale.Builder().setRegion(country).build());
                    countries.add(country + (currency == null ? "   " : currency.getCurrencyCode()));
                } catch (IllegalArgumentException noSuchCountry) {
                    // It gets no entry.
                }
            }
        }
        row.put("countries", String.join("", countries));
        row.put("length", complaint("QQQQ", () -> Currency.getInstance("QQQQ")));
        row.put("letters", complaint("qq", () -> Currency.getInstance("qqq")));
        row.put("code", complaint("QQQ", () -> Currency.getInstance("QQQ")));
        row.put("country", complaint("qq_QQ", () -> Currency.getInstance(Locale.forLanguageTag("qq-QQ"))));
        return TableWriter.write(row);
    }

    private static String describe(Currency currency) {
        return currency.getCurrencyCode() + currency.getNumericCodeAsString()
                + (char) ('0' + currency.getDefaultFractionDigits());
    }

    /** The message, which differs between releases, in two fields if it quotes what is wrong. */
    private static String complaint(String quoted, Runnable mistake) {
        try {
            mistake.run();
        } catch (IllegalArgumentException thrown) {
            return thrown.getMessage() == null ? "" : TableWriter.fields(thrown.getMessage().split(quoted, 2));
        }
        throw new IllegalStateException("This JDK has a currency for " + quoted);
    }
}
