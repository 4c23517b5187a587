import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a table in the form that java.svm.LocaleTable describes. Equal records are written once. */
final class TableWriter {
    private static final int FIRST_REFERENCE = 0x80;
    private static final int MAX_RECORDS = Character.MIN_SURROGATE - FIRST_REFERENCE;
    private static final char ROW = '0' + Samples.PARTS;

    private final Map<String, Integer> records = new LinkedHashMap<>();
    private final Map<Map<String, String>, Integer> rows = new HashMap<>();

    /** Every key, and every row as the records of its values in that order, which is quick to compare. */
    private final List<String> keys;
    private final Map<Integer, int[]> values = new LinkedHashMap<>();

    private TableWriter(Collection<Map<String, String>> all) {
        keys = all.stream().flatMap(row -> row.keySet().stream()).distinct().sorted().toList();
    }

    /** Many locales have the same source, and its row is read once. */
    static <S> String write(Samples samples, Function<Locale, S> source, Function<S, Map<String, String>> reader) {
        Map<S, Map<String, String>> read = new HashMap<>();
        Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
        samples.locales.forEach((path, locale) -> rows.put(path, read.computeIfAbsent(source.apply(locale), reader)));
        TableWriter writer = new TableWriter(read.values());
        Map<List<String>, Integer> leaves = new HashMap<>();
        Map<Map<String, String>, Integer> written = new IdentityHashMap<>();
        rows.forEach((path, row) -> leaves.put(path, written.computeIfAbsent(row, writer::row)));
        return writer.finish(writer.choice(leaves, 0));
    }

    /** A table that is the same in every locale. */
    static String write(Map<String, String> row) {
        TableWriter writer = new TableWriter(List.of(row));
        return writer.finish(writer.row(row));
    }

    /** Several values as one. */
    static String fields(String... values) { return String.join("\t", values); }

    private String finish(int root) { return reference(root) + "\n" + String.join("\n", records.keySet()) + "\n"; }

    /** Chooses by one part of the path. It leaves out the branches that lead where the fallback does. */
    private int choice(Map<List<String>, Integer> leaves, int part) {
        if (part == Samples.PARTS) return leaves.values().iterator().next();
        SortedMap<String, Map<List<String>, Integer>> groups = new TreeMap<>();
        leaves.forEach((path, row) -> groups.computeIfAbsent(path.get(part), unused -> new HashMap<>()).put(path, row));
        SortedMap<String, Integer> branches = new TreeMap<>();
        groups.forEach((name, group) -> branches.put(name, choice(group, part + 1)));
        int none = branches.get(""), other = branches.getOrDefault(Samples.OTHER, none);
        branches.entrySet().removeIf(branch -> !branch.getKey().isEmpty()
                && branch.getValue() == (branch.getKey().equals(Samples.OTHER) ? none : other));
        return branches.size() == 1 ? none : record((char) ('0' + part), branches);
    }

    private int row(Map<String, String> row) { return rows.computeIfAbsent(row, this::newRow); }

    /** A row is written as its differences from the most similar one before it. */
    private int newRow(Map<String, String> row) {
        int absent = record("");
        int[] own = keys.stream().mapToInt(key -> record(row.getOrDefault(key, ""))).toArray();
        int[] base = keys.stream().mapToInt(key -> absent).toArray();
        SortedMap<String, Integer> entries = new TreeMap<>();
        int least = differences(own, base) - 1;
        for (Map.Entry<Integer, int[]> earlier : values.entrySet()) {
            int count = differences(own, earlier.getValue());
            if (count >= least) continue;
            least = count;
            base = earlier.getValue();
            entries.put("", earlier.getKey());
        }
        for (int i = 0; i < own.length; i++) {
            if (own[i] != base[i]) entries.put(keys.get(i), own[i]);
        }
        int written = record(ROW, entries);
        values.put(written, own);
        return written;
    }

    private static int differences(int[] left, int[] right) {
        int count = 0;
        for (int i = 0; i < left.length; i++) {
            if (left[i] != right[i]) count++;
        }
        return count;
    }

    private int record(char kind, SortedMap<String, Integer> entries) {
        StringBuilder text = new StringBuilder().append(kind);
        entries.forEach((name, target) -> {
            if (name.chars().anyMatch(c -> c >= FIRST_REFERENCE))
                throw new IllegalStateException("The key " + name + " is not ASCII");
            text.append(name).append(reference(target));
        });
        return record(text.toString());
    }

    private int record(String text) {
        if (text.indexOf('\n') >= 0 || text.indexOf(0) >= 0)
            throw new IllegalStateException("A control character is in " + text);
        if (records.size() == MAX_RECORDS)
            throw new IllegalStateException("A table has over " + MAX_RECORDS + " records");
        return records.computeIfAbsent(text, unused -> records.size());
    }

    private static char reference(int record) { return (char) (FIRST_REFERENCE + record); }
}
