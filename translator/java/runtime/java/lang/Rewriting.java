package java.lang;

import java.svm.Text;
import java.svm.Vm;

/** String's methods that repeat, join or replace. */
final class Rewriting {
    private Rewriting() {}

    static String repeat(String text, int count) {
        if (count < 0) throw new IllegalArgumentException("count is negative: ".concat(Text.of(count)));
        if (count == 1) return text;
        int done = text.value.length;
        if (done == 0 || count == 0) return "";
        if (done > Integer.MAX_VALUE / count)
            throw new OutOfMemoryError("Required length exceeds implementation limit");
        char[] chars = Chars.resized(text.value, done, done * count);
        for (int rest; (rest = chars.length - done) > 0; done *= 2) {
            Vm.copyChars(chars, 0, chars, done, rest < done ? rest : done);
        }
        return new String(chars, true);
    }

    static String join(CharSequence delimiter, CharSequence[] parts) {
        String between = delimiter.toString();
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < parts.length; i++) result.append(i == 0 ? "" : between).append((Object) parts[i]);
        return result.toNewString();
    }

    static String join(CharSequence delimiter, Iterable<? extends CharSequence> parts) {
        if (parts == null) throw new NullPointerException();
        String between = delimiter.toString();
        String before = "";
        StringBuilder result = new StringBuilder();
        for (CharSequence part : parts) {
            result.append(before).append((Object) part);
            before = between;
        }
        return result.toNewString();
    }

    static String replace(String text, char old, char replacement) {
        int at = text.indexOf(old);
        if (at < 0 || old == replacement) return text;
        char[] chars = text.toCharArray();
        for (; at < chars.length; at++) {
            if (chars[at] == old) chars[at] = replacement;
        }
        return new String(chars, true);
    }

    static String replace(String text, String old, String replacement) {
        int at = text.indexOf(old);
        if (at < 0) return text;
        StringBuilder result = new StringBuilder();
        int done = 0;
        while (at >= 0) {
            result.append(text.value, done, at - done).append(replacement);
            done = at + old.length();
            // The empty string is found between every two characters, and at both ends.
            at = done == text.length() ? -1 : text.indexOf(old, old.isEmpty() ? done + 1 : done);
        }
        return result.append(text.value, done, text.length() - done).substring(0);
    }

    static String translateEscapes(String text) {
        if (text.isEmpty()) return "";
        char[] chars = text.value;
        StringBuilder result = new StringBuilder();
        for (int at = 0; at < chars.length; ) {
            char c = chars[at++];
            if (c != '\\') {
                result.append(c);
                continue;
            }
            c = at < chars.length ? chars[at++] : 0;
            if (isOctal(c)) {
                int code = c - '0';
                for (int more = c <= '3' ? 2 : 1; more > 0 && at < chars.length && isOctal(chars[at]); more--) {
                    code = code * 8 + chars[at++] - '0';
                }
                result.append((char) code);
            } else if (c == '\r') {
                if (at < chars.length && chars[at] == '\n') at++;
            } else if (c != '\n') {
                result.append(escaped(c));
            }
        }
        return result.toString();
    }

    private static boolean isOctal(char c) {
        return c >= '0' && c <= '7';
    }

    private static char escaped(char letter) {
        int index = "bfnrst'\"\\".indexOf(letter);
        if (index >= 0) return "\b\f\n\r \t'\"\\".charAt(index);
        throw new IllegalArgumentException("Invalid escape sequence: \\" + letter + " \\\\u" + Text.hex(letter, 4));
    }
}
