package java.lang;

import java.svm.Utf16;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** String.split. Most delimiters are one plain character, and need no pattern compiled. */
final class Splitting {
    static final String SPECIAL = "\\^$.|?*+()[{";

    private Splitting() {}

    static String[] split(String text, String regex, int limit) {
        int delimiter = plainCharacter(regex.value);
        return delimiter < 0 ? Pattern.compile(regex).split(text, limit) : split(text, delimiter, limit);
    }

    static String[] split(String text, int delimiter, int limit) {
        char[] chars = text.value;
        int end = chars.length;
        if (limit == 0) {
            while (end > 0 && chars[end - 1] == delimiter) end--;
            if (end == 0 && chars.length > 0) return new String[0];
        }
        int count = 1;
        for (int i = 0; i < end && count != limit; i++) {
            if (chars[i] == delimiter) count++;
        }
        String[] parts = new String[count];
        for (int i = 0, start = 0; i < count; i++) {
            int stop = i == count - 1 ? end : text.indexOf(delimiter, start);
            parts[i] = text.substring(start, stop);
            start = stop + 1;
        }
        return parts;
    }

    /** The one character that a pattern matches, or -1 if it is not that simple. */
    static int plainCharacter(char[] regex) {
        if (regex.length == 1) return SPECIAL.indexOf(regex[0]) < 0 && !Utf16.isSurrogate(regex[0]) ? regex[0] : -1;
        return regex.length == 2 && regex[0] == '\\' && SPECIAL.indexOf(regex[1]) >= 0 ? regex[1] : -1;
    }

    /** Written over Matcher because the runtime also compiles against a JDK whose Pattern lacks this method. */
    static String[] withDelimiters(String text, Pattern pattern, int limit) {
        ArrayList<String> parts = new ArrayList<>();
        Matcher matcher = pattern.matcher(text);
        int start = 0;
        while (parts.size() / 2 + 1 != limit && matcher.find()) {
            if (matcher.end() == 0) continue;
            parts.add(text.substring(start, matcher.start()));
            parts.add(matcher.group());
            start = matcher.end();
        }
        if (parts.isEmpty()) return new String[] {text};
        parts.add(text.substring(start));
        while (limit == 0 && !parts.isEmpty() && parts.get(parts.size() - 1).isEmpty()) parts.remove(parts.size() - 1);
        return parts.toArray(new String[0]);
    }
}
