package java.svm;

import java.util.Locale;

/**
 * A table of {@link JdkData}: for each locale a row of texts, by key.
 *
 * <p>It is a list of records, one a line. A reference is one character, a record's number plus 128, and the line before
 * the records holds the one to start from. A record is a text, a choice or a row. The last two are a digit, and then
 * entries, each an ASCII name and a reference.
 *
 * <ul>
 *   <li>A choice's digit tells which part of the locale it looks at: language, script, region, variant or extensions.
 *       The entry "*" serves any value that has none, and the entry "" serves when that fails too. A language
 *       or region that no tag can hold is "?".
 *   <li>A row's digit is 5. A key that it lacks is looked for in the row under "". An empty text is no text.
 * </ul>
 */
public final class LocaleTable {
    private static final int FIRST_REFERENCE = 0x80, NONE = -1;
    private static final char LANGUAGE = '0', SCRIPT = '1', REGION = '2', VARIANT = '3', ROW = '5';

    private final char[] chars;

    /** Where each record starts, and where one more would. */
    private final int[] starts;

    public LocaleTable(String packed) {
        chars = unpack(packed).value;
        int count = 0;
        for (char c : chars) {
            if (c == '\n') count++;
        }
        starts = new int[count];
        for (int at = chars.length; count > 0; at--) {
            if (chars[at - 1] == '\n') starts[--count] = at;
        }
    }

    /** The characters of a constant lie in fixed memory, and here they hold two bytes each. */
    public static String unpack(String packed) { return Console.stringAt(Vm.addressOf(packed.value) + Vm.ELEMENTS); }

    /** The parts of a text that tabs divide. */
    public static String[] fields(String text) { return split(text, '\t'); }

    public static String[] split(String text, char divider) {
        int count = 1;
        for (char c : text.value) {
            if (c == divider) count++;
        }
        String[] parts = new String[count];
        for (int end = text.value.length, start; count > 0; end = start - 1) {
            for (start = end; start > 0 && text.value[start - 1] != divider; ) start--;
            parts[--count] = Text.slice(text.value, start, end - start);
        }
        return parts;
    }

    /** From a table that is the same in every locale. */
    public String get(String key) { return valueIn(chars[0] - FIRST_REFERENCE, key); }

    /** Empty if there is none. */
    public String get(Locale locale, String key) {
        int record = chars[0] - FIRST_REFERENCE;
        for (char kind; (kind = chars[starts[record]]) != ROW; ) {
            String part = partOf(locale, kind);
            int next = kind == VARIANT ? findVariant(record, part) : find(record, part);
            if (next == NONE) next = find(record, "*");
            record = next == NONE ? find(record, "") : next;
        }
        return valueIn(record, key);
    }

    private static String partOf(Locale locale, char kind) {
        String language = locale.getLanguage(), region = locale.getCountry();
        return switch (kind) {
            case LANGUAGE -> isMadeOf(language, 'a', 'z', 2, 8) ? language : "?";
            case SCRIPT -> locale.getScript();
            case REGION -> isMadeOf(region, 'A', 'Z', 2, 2) || isMadeOf(region, '0', '9', 3, 3) ? region : "?";
            case VARIANT -> locale.getVariant();
            default -> locale.hasExtensions() ? "*" : "";
        };
    }

    /** A constructor takes any names, as in the common mistake `new Locale("pt_BR")`. */
    private static boolean isMadeOf(String name, char first, char last, int least, int most) {
        for (char c : name.value) {
            if (c < first || c > last) return false;
        }
        return name.isEmpty() || name.length() >= least && name.length() <= most;
    }

    /** Of several variants, the last ones are dropped until the rest is known. */
    private int findVariant(int choice, String variant) {
        int found = find(choice, variant);
        for (int end = variant.value.length - 1; found == NONE && end > 0; end--) {
            if (variant.value[end] == '_') found = find(choice, Text.slice(variant.value, 0, end));
        }
        return found;
    }

    private String valueIn(int row, String key) {
        for (; row != NONE && !key.isEmpty(); row = find(row, "")) {
            int text = find(row, key);
            if (text != NONE) return Text.slice(chars, starts[text], starts[text + 1] - 1 - starts[text]);
        }
        return "";
    }

    private int find(int record, String name) {
        char[] wanted = name.value;
        for (int at = starts[record] + 1, end = starts[record + 1] - 1; at < end; at++) {
            int same = 0;
            while (chars[at] < FIRST_REFERENCE && same < wanted.length && chars[at] == wanted[same]) {
                at++;
                same++;
            }
            if (same == wanted.length && chars[at] >= FIRST_REFERENCE) return chars[at] - FIRST_REFERENCE;
            while (chars[at] < FIRST_REFERENCE) at++;
        }
        return NONE;
    }
}
