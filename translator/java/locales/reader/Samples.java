import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The locales to ask the JDK about, so that its answer for any other follows. For each language they are all
 * combinations of the scripts, regions and variants that the JDK mentions with it, of none, and of one that it does not
 * mention, which stands for all such. So the rules of fallback are observed, and not written again.
 */
final class Samples {
    static final String OTHER = "*";

    /** As a language or a region, it stands for all that no tag can hold. */
    private static final String ILL_FORMED = "?";

    /** A path is a locale's language, script, region, variant, and OTHER if it has extensions. */
    static final int PARTS = 5;
    private static final int LANGUAGE = 0, SCRIPT = 1, REGION = 2, VARIANT = 3, EXTENSIONS = 4;

    /** For each part, a value that the standards keep for private use. */
    private static final String[] UNASSIGNED = {"qqq", "Qaaa", "QQ", "qqqqq", "x-q"};

    /** By path. */
    final Map<List<String>, Locale> locales = new LinkedHashMap<>();

    /** For each language, the values of each part. */
    private final Map<String, List<SortedSet<String>>> mentioned = new TreeMap<>();

    private Samples() {}

    /** What a program has that makes no locale of its own. */
    static Samples builtIn() {
        Samples samples = new Samples();
        for (Locale each : List.of(Locale.ROOT, Locale.ENGLISH, Locale.US)) samples.locales.put(pathOf(each), each);
        return samples;
    }

    static Samples english() {
        Samples samples = all();
        samples.locales.keySet().removeIf(path -> !Set.of("", "en").contains(path.get(LANGUAGE)));
        return samples;
    }

    static Samples all() {
        Samples samples = new Samples();
        // The JDK's caches remember how a locale was first reached, so the real ones come first.
        Locale[] available = Locale.getAvailableLocales();
        Arrays.sort(available, (left, right) -> left.toString().compareTo(right.toString()));
        for (Locale each : available) samples.locales.put(samples.mention(each), each);
        Object index = Internals.cldrIndex();
        for (String[] children : Internals.<Map<Locale, String[]>>call(index, "parentLocales").values()) {
            for (String tag : children) samples.mention(Locale.forLanguageTag(tag));
        }
        samples.mentionLikelyScripts(index);
        for (String tag : Internals.<Map<String, String>>call(index, "getLanguageAliasMap").keySet()) {
            samples.mentionAlias(Locale.forLanguageTag(tag));
        }
        samples.mentionNorwegian();
        samples.valuesFor(OTHER);
        samples.valuesFor(ILL_FORMED);
        samples.mentioned.values().forEach(values -> samples.combine(values, new ArrayList<>()));
        samples.varyScripts();
        return samples;
    }

    /** From JDK 22, a language in a script that is not its usual one has the root's data. */
    private void mentionLikelyScripts(Object index) {
        if (Arrays.stream(index.getClass().getMethods()).noneMatch(each -> each.getName().equals("likelyScriptMap")))
            return;
        Internals.<Map<String, String>>call(index, "likelyScriptMap").forEach((script, languages) -> {
            for (String language : languages.trim().split(" +")) {
                if (mentioned.containsKey(language)) mentioned.get(language).get(SCRIPT).add(script);
            }
        });
    }

    /** By that rule a variant, where there is no region, passes over the data of such a script. */
    private void varyScripts() {
        for (List<String> path : List.copyOf(locales.keySet())) {
            String script = path.get(SCRIPT);
            if (script.isEmpty() || script.equals(OTHER) || !path.get(REGION).isEmpty()) continue;
            locales.computeIfAbsent(List.of(path.get(LANGUAGE), script, "", OTHER, ""), Samples::localeAt);
        }
    }

    /** An alias matches only a whole tag, so it matters what the tag gains or drops. */
    private void mentionAlias(Locale alias) {
        List<SortedSet<String>> values = valuesFor(mention(alias).get(LANGUAGE));
        values.get(REGION).add(ILL_FORMED);
        values.get(VARIANT).add(OTHER);
        values.get(EXTENSIONS).add(OTHER);
    }

    /** Its three codes fall back on each other. */
    private void mentionNorwegian() {
        for (String language : List.of("no", "nb", "nn")) {
            for (String region : List.of("NO", "SJ")) mentionAlias(Locale.forLanguageTag(language + "-" + region));
        }
    }

    private List<String> mention(Locale locale) {
        List<String> path = pathOf(locale);
        List<SortedSet<String>> values = valuesFor(locale.getLanguage());
        for (int part = SCRIPT; part < PARTS; part++) values.get(part).add(path.get(part));
        return path;
    }

    private List<SortedSet<String>> valuesFor(String language) {
        return mentioned.computeIfAbsent(language,
                unused -> List.of(setOf(language), setOf("", OTHER), setOf("", OTHER), setOf(""), setOf("")));
    }

    private static SortedSet<String> setOf(String... values) { return new TreeSet<>(List.of(values)); }

    private void combine(List<SortedSet<String>> values, List<String> path) {
        if (path.size() == PARTS) {
            locales.computeIfAbsent(List.copyOf(path), Samples::localeAt);
            return;
        }
        for (String value : values.get(path.size())) {
            path.add(value);
            combine(values, path);
            path.remove(path.size() - 1);
        }
    }

    /** The extensions of ja_JP_JP and th_TH_TH are no more than their variants imply. */
    private static List<String> pathOf(Locale locale) {
        return List.of(locale.getLanguage(), locale.getScript(), locale.getCountry(), locale.getVariant(), "");
    }

    private static Locale localeAt(List<String> path) {
        String[] parts = new String[PARTS];
        for (int part = 0; part < PARTS; part++)
            parts[part] = path.get(part).equals(OTHER) ? UNASSIGNED[part] : path.get(part);
        Object extensions = Internals.call(Locale.forLanguageTag(parts[EXTENSIONS]), "getLocaleExtensions");
        return Internals.call(Locale.class, "getInstance", parts[LANGUAGE], parts[SCRIPT], parts[REGION],
                parts[VARIANT], extensions);
    }
}
