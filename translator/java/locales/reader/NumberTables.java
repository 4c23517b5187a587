import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.BiFunction;

/** How each locale writes numbers. A row's keys are numbering systems, as -u-nu- names them, and "default". */
final class NumberTables {
    private static final String SYMBOLS = "NumberElements", PATTERNS = "NumberPatterns";

    // Places in the JDK's array of symbols. The last two may be empty or missing.
    private static final int POINT = 0, SEPARATOR = 1, PATTERN_SEPARATOR = 2, PERCENT = 3, ZERO = 4, DIGIT = 5,
            MINUS = 6, EXPONENT = 7, PER_MILLE = 8, INFINITY = 9, NAN = 10, MONEY_POINT = 11, MONEY_SEPARATOR = 12;

    private final Samples samples;
    private final Map<Locale, ResourceBundle> bundles = new HashMap<>();
    private final Map<ResourceBundle, List<String>> systems = new HashMap<>();
    private final Map<List<String>, DecimalFormat> formats = new HashMap<>();

    NumberTables(Samples samples) { this.samples = samples; }

    String symbols() {
        return table((symbols, patterns) -> {
            String letters = new String(new char[] {symbols[ZERO].charAt(0), symbols[POINT].charAt(0),
                    symbols[SEPARATOR].charAt(0),
                    forMoney(symbols, MONEY_POINT, POINT), forMoney(symbols, MONEY_SEPARATOR, SEPARATOR),
                    symbols[DIGIT].charAt(0), symbols[PATTERN_SEPARATOR].charAt(0),
                    visible(symbols[MINUS]), visible(symbols[PERCENT]), visible(symbols[PER_MILLE])});
            return TableWriter.fields(letters, symbols[MINUS], symbols[PERCENT], symbols[PER_MILLE], symbols[EXPONENT],
                    symbols[INFINITY], symbols[NAN]);
        });
    }

    String patterns() {
        return table((symbols, patterns) -> TableWriter.fields(Arrays.copyOf(patterns, Math.min(patterns.length, 4))));
    }

    String punctuation() {
        return table((symbols, patterns) -> {
            DecimalFormat format = format(patterns[0], symbols[MINUS]);
            char groupSize = (char) ('0' + (format.isGroupingUsed() ? format.getGroupingSize() : 0));
            return new String(new char[] {symbols[ZERO].charAt(0), symbols[POINT].charAt(0),
                    symbols[SEPARATOR].charAt(0), groupSize});
        });
    }

    String words() {
        return table((symbols, patterns) -> TableWriter.fields(symbols[NAN], symbols[INFINITY],
                format(patterns[0], symbols[MINUS]).getNegativePrefix()));
    }

    /** A key for each style, and one for the rules of plurals. */
    String compactPatterns() {
        return TableWriter.write(samples, this::bundleOf, bundle -> {
            Map<String, String> row = new HashMap<>();
            for (NumberFormat.Style style : NumberFormat.Style.values()) {
                String key = style.name().toLowerCase(Locale.ROOT) + ".CompactNumberPatterns";
                row.put(style.name(), TableWriter.fields(bundle.getStringArray(key)));
            }
            row.put("plurals", bundle.containsKey("PluralRules") ? bundle.getString("PluralRules") : "");
            return row;
        });
    }

    /** `describe` is given the symbols and the patterns of one numbering system. */
    private String table(BiFunction<String[], String[], String> describe) {
        Map<List<Object>, String> described = new HashMap<>();
        return TableWriter.write(samples, this::bundleOf, bundle -> {
            Map<String, String> row = new HashMap<>();
            for (String system : systems.computeIfAbsent(bundle, NumberTables::systemsIn)) {
                String[] symbols = strings(bundle, system, SYMBOLS), patterns = strings(bundle, system, PATTERNS);
                row.put(system, described.computeIfAbsent(List.of(symbols, patterns),
                        unused -> describe.apply(symbols, patterns)));
            }
            return row;
        });
    }

    private ResourceBundle bundleOf(Locale locale) {
        return bundles.computeIfAbsent(locale,
                unused -> Internals.bundle(Internals.adapter(locale), "getNumberFormatData", locale));
    }

    private static List<String> systemsIn(ResourceBundle bundle) {
        List<String> systems = new ArrayList<>(List.of("default"));
        for (String key : bundle.keySet()) {
            if (key.endsWith("." + SYMBOLS) || key.endsWith("." + PATTERNS))
                systems.add(key.substring(0, key.indexOf('.')));
        }
        return systems;
    }

    private static String[] strings(ResourceBundle bundle, String system, String kind) {
        if (bundle.containsKey(system + "." + kind)) return bundle.getStringArray(system + "." + kind);
        String usual = bundle.containsKey("DefaultNumberingSystem")
                ? bundle.getString("DefaultNumberingSystem") + "." + kind : kind;
        return bundle.getStringArray(bundle.containsKey(usual) ? usual : kind);
    }

    private DecimalFormat format(String pattern, String minus) {
        return formats.computeIfAbsent(List.of(pattern, minus), unused -> {
            DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
            Internals.call(symbols, "setMinusSignText", minus);
            return new DecimalFormat(pattern, symbols);
        });
    }

    private static char forMoney(String[] symbols, int place, int usual) {
        return symbols[place < symbols.length && !symbols[place].isEmpty() ? place : usual].charAt(0);
    }

    /** A sign without the marks of direction around it. */
    private static char visible(String sign) {
        return (char) sign.chars().filter(c -> Character.getType(c) != Character.FORMAT).findFirst().orElseThrow();
    }
}
