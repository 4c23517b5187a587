import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs on the user's JDK, and prints the table that it is asked for, with the others that come from the same data.
 * The tables are named after the methods of java.svm.JdkData, which says what each holds.
 */
public final class LocaleReader {
    private LocaleReader() {}

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.US);
        StringBuilder output = new StringBuilder();
        groupOf(arguments[0]).forEach((name, text) -> output.append(name).append('\0').append(text).append('\0'));
        System.out.writeBytes(output.toString().getBytes(StandardCharsets.UTF_8));
        System.out.flush();
    }

    private static Map<String, String> groupOf(String table) {
        return switch (table) {
            case "englishSymbols", "englishPatterns", "englishCompactPatterns", "englishCurrencySymbols",
                    "currencies" -> english();
            case "punctuation", "numberWords", "symbols", "patterns" -> numbers();
            case "compactPatterns" -> Map.of(table, new NumberTables(Samples.all()).compactPatterns());
            case "currencySymbols" -> Map.of(table, CurrencyTables.symbols(Samples.all()));
            case "currencyNames" -> Map.of(table, CurrencyTables.names(Samples.english()));
            case "localeNames" -> Map.of(table, NameTable.of(Samples.english()));
            case "marks" -> Map.of(table, MarkTable.read());
            case "locales", "numberFormatLocales", "symbolLocales" ->
                Map.of("locales", list(Locale.getAvailableLocales()),
                        "numberFormatLocales", list(NumberFormat.getAvailableLocales()),
                        "symbolLocales", list(DecimalFormatSymbols.getAvailableLocales()));
            default -> Map.of();
        };
    }

    private static Map<String, String> english() {
        Samples samples = Samples.builtIn();
        NumberTables tables = new NumberTables(samples);
        return Map.of("englishSymbols", tables.symbols(),
                "englishPatterns", tables.patterns(),
                "englishCompactPatterns", tables.compactPatterns(),
                "englishCurrencySymbols", CurrencyTables.symbols(samples),
                "currencies", CurrencyTables.currencies());
    }

    private static Map<String, String> numbers() {
        NumberTables tables = new NumberTables(Samples.all());
        return Map.of("punctuation", tables.punctuation(),
                "numberWords", tables.words(),
                "symbols", tables.symbols(),
                "patterns", tables.patterns());
    }

    private static String list(Locale[] locales) {
        return Arrays.stream(locales)
                .flatMap(each -> Stream.of(each.getLanguage(), each.getScript(), each.getCountry(), each.getVariant()))
                .collect(Collectors.joining(" "));
    }
}
