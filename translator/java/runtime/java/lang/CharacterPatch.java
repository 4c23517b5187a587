package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;

/** The common questions about a char are answered in one call for ASCII, and link no tables for the higher planes. */
@Patch(value = "java/lang/Character", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class CharacterPatch {
    @Computed
    public static Class<Character> TYPE;

    /** The digit zero of each other script in the basic plane; its nine fellows follow it. */
    private static final String ZEROS = "\u0660\u06F0\u07C0\u0966\u09E6\u0A66\u0AE6\u0B66\u0BE6\u0C66\u0CE6\u0D66"
            + "\u0DE6\u0E50\u0ED0\u0F20\u1040\u1090\u17E0\u1810\u1946\u19D0\u1A80\u1A90"
            + "\u1B50\u1BB0\u1C40\u1C50\uA620\uA8D0\uA900\uA9D0\uA9F0\uAA50\uABF0";

    private static Character[] boxes;

    static Class<Character> TYPE() { return Vm.primitiveClass('C'); }

    public static Character valueOf(char value) {
        if (value > 127) return new Character(value);
        if (boxes == null) boxes = new Character[128];
        Character box = boxes[value];
        return box != null ? box : (boxes[value] = new Character(value));
    }

    public static boolean isDigit(char c) { return c < 0x80 ? c >= '0' && c <= '9' : digit(c, 10) >= 0; }
    public static boolean isLetterOrDigit(char c) { return isLetter(c) || isDigit(c); }
    public static boolean isUpperCase(char c) { return c < 0x80 ? c >= 'A' && c <= 'Z' : tableOf(c).isUpperCase(c); }
    public static boolean isLowerCase(char c) { return c < 0x80 ? c >= 'a' && c <= 'z' : tableOf(c).isLowerCase(c); }

    public static boolean isLetter(char c) {
        if (c < 0x80) return (char) ((c | 0x20) - 'a') < 26;
        int type = tableOf(c).getType(c);
        return type >= Character.UPPERCASE_LETTER && type <= Character.OTHER_LETTER;
    }

    public static char toUpperCase(char c) {
        return (char) (c >= 0x80 ? tableOf(c).toUpperCase(c) : c >= 'a' && c <= 'z' ? c - 0x20 : c);
    }

    public static char toLowerCase(char c) {
        return (char) (c >= 0x80 ? tableOf(c).toLowerCase(c) : c >= 'A' && c <= 'Z' ? c + 0x20 : c);
    }

    public static boolean isWhitespace(char c) {
        if (c < 0x1680) return c <= ' ' && (c >= 0x1C || c >= '\t' && c <= '\r');
        return c == 0x1680 || c >= 0x2000 && c <= 0x200A && c != 0x2007 || c == 0x2028 || c == 0x2029 || c == 0x205F
                || c == 0x3000;
    }

    public static boolean isWhitespace(int codePoint) {
        return codePoint >>> 16 == 0 && isWhitespace((char) codePoint);
    }

    /** Parsing any number comes here, so it uses no JDK table. */
    public static int digit(char c, int radix) {
        // The full-width forms repeat ASCII.
        int plain = c > 0xFF00 && c < 0xFF5F ? c - 0xFEE0 : c;
        int value = plain <= '9' ? plain - '0' : plain < 0x80 && plain >= 'A' ? (plain | 0x20) - 'a' + 10 : -1;
        if (plain > '9' && value < 10) value = -1;
        if (plain >= 0x80) {
            for (char zero : ZEROS.value) {
                if (c >= zero && c < zero + 10) value = c - zero;
            }
        }
        return value >= 0 && value < radix && radix >= 2 && radix <= 36 ? value : -1;
    }

    private static CharacterData tableOf(char c) {
        return c < 0x100 ? CharacterDataLatin1.instance : CharacterData00.instance;
    }
}
