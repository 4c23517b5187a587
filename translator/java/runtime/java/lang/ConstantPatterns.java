package java.lang;

import java.svm.Heap;
import java.svm.Vm;
import java.util.regex.Pattern;

/**
 * What the translator calls in place of the methods that take a regular expression, where that is a constant. Its
 * table, in read/constant-call-table.ts, names the parsers that it runs to make their arguments.
 */
final class ConstantPatterns {
    private ConstantPatterns() {}

    // Parsers for the patterns that need no Matcher.

    /** The one character that a pattern matches, or null if it is not that simple. */
    static char[] delimiter(String regex) {
        int delimiter = Splitting.plainCharacter(regex.value);
        return delimiter < 0 ? null : new char[] {(char) delimiter};
    }

    /** The one text that a pattern matches, or null if it or its replacement is not that simple. */
    static String plainText(String regex, String replacement) {
        if (regex.isEmpty() || replacement.indexOf('$') >= 0 || replacement.indexOf('\\') >= 0) return null;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < regex.length(); i++) {
            boolean isEscaped = regex.charAt(i) == '\\' && i + 1 < regex.length();
            char next = regex.charAt(isEscaped ? ++i : i);
            if (Character.isSurrogate(next) || isEscaped != Splitting.SPECIAL.indexOf(next) >= 0) return null;
            text.append(next);
        }
        return text.length() == regex.length() ? regex : text.toString();
    }

    // Twins.

    static Pattern compile(Pattern parsed) { return Vm.uncheckedCast(Heap.duplicate(parsed)); }
    static Pattern compile(Pattern parsed, int flags) { return compile(parsed); }
    static boolean matches(Pattern pattern, CharSequence text) { return pattern.matcher(text).matches(); }
    static boolean matches(String text, Pattern pattern) { return pattern.matcher(text).matches(); }
    static String[] split(String text, char[] delimiter) { return Splitting.split(text, delimiter[0], 0); }
    static String[] split(String text, Pattern pattern) { return pattern.split(text, 0); }
    static String[] split(String text, Pattern pattern, int limit) { return pattern.split(text, limit); }
    static String replaceAll(String text, String plain, String with) { return text.replace(plain, with); }

    static String[] split(String text, char[] delimiter, int limit) {
        return Splitting.split(text, delimiter[0], limit);
    }

    static String[] splitWithDelimiters(String text, Pattern pattern, int limit) {
        return Splitting.withDelimiters(text, pattern, limit);
    }

    static String replaceAll(String text, Pattern pattern, String with) {
        return pattern.matcher(text).replaceAll(with);
    }

    static String replaceFirst(String text, Pattern pattern, String with) {
        return pattern.matcher(text).replaceFirst(with);
    }
}
