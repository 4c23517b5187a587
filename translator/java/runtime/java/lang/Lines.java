package java.lang;

import java.util.ArrayList;

/** String's methods about white space and lines. No supplementary character is white space, so chars will do. */
final class Lines {
    private Lines() {}

    static String trim(String text) {
        char[] chars = text.value;
        int start = 0;
        int end = chars.length;
        while (start < end && chars[start] <= ' ') start++;
        while (start < end && chars[end - 1] <= ' ') end--;
        return text.substring(start, end);
    }

    /** How much white space the text starts with. */
    static int indentation(String text) {
        int start = 0;
        while (start < text.value.length && Character.isWhitespace(text.value[start])) start++;
        return start;
    }

    /** Where the trailing white space starts. */
    static int endOfText(String text) {
        int end = text.value.length;
        while (end > 0 && Character.isWhitespace(text.value[end - 1])) end--;
        return end;
    }

    static ArrayList<String> of(String text) {
        char[] chars = text.value;
        ArrayList<String> lines = new ArrayList<>();
        for (int start = 0; start < chars.length; ) {
            int end = start;
            while (end < chars.length && chars[end] != '\n' && chars[end] != '\r') end++;
            lines.add(text.substring(start, end));
            start = end + (text.startsWith("\r\n", end) ? 2 : 1);
        }
        return lines;
    }

    static String indent(String text, int spaces) {
        if (text.isEmpty()) return "";
        StringBuilder result = new StringBuilder();
        for (String line : of(text)) {
            if (spaces >= 0) result.append(" ".repeat(spaces)).append(line);
            else result.append(line.substring(-Math.max(spaces, -indentation(line))));
            result.append('\n');
        }
        return result.toString();
    }

    static String stripIndent(String text) {
        if (text.isEmpty()) return "";
        ArrayList<String> lines = of(text);
        if (text.endsWith("\n") || text.endsWith("\r")) lines.add("");
        // The last line counts even when it is blank.
        int margin = indentation(lines.get(lines.size() - 1));
        for (String line : lines) {
            if (!line.isBlank()) margin = Math.min(margin, indentation(line));
        }
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            lines.set(i, line.isBlank() ? "" : line.substring(margin, endOfText(line)));
        }
        return String.join("\n", lines);
    }
}
