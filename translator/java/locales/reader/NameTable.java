import java.text.MessageFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.spi.LocaleNameProvider;

/** What a locale calls languages, scripts, regions, variants and extensions, under the JDK's own keys. */
final class NameTable {
    private NameTable() {}

    static String of(Samples samples) {
        return TableWriter.write(samples,
                locale -> Internals.bundles(LocaleNameProvider.class, "getLocaleNames", locale), NameTable::row);
    }

    /** The patterns that join two names become three fields: what comes before, between and after. */
    private static Map<String, String> row(List<ResourceBundle> bundles) {
        Map<String, String> row = new HashMap<>();
        for (ResourceBundle bundle : bundles) {
            for (String key : bundle.keySet()) row.putIfAbsent(key, bundle.getString(key));
        }
        row.compute("DisplayNamePattern", (key, pattern) -> MessageFormat.format(pattern, 2, "\t", "\t"));
        for (String list : List.of("ListCompositionPattern", "ListKeyTypePattern")) {
            row.compute(list, (key, pattern) -> MessageFormat.format(pattern, "\t", "\t"));
        }
        return row;
    }
}
