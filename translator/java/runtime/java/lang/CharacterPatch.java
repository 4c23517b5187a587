package java.lang;

import java.svm.Computed;
import java.svm.Patch;
import java.svm.Unicode;
import java.svm.UnicodeData;
import java.svm.Vm;

/** Each property has a small table of its own, where the JDK has large ones for all. ASCII is never searched for. */
@Patch(value = "java/lang/Character", initializer = Patch.REPLACE)
@SuppressWarnings("removal")
final class CharacterPatch {
    @Computed
    public static Class<Character> TYPE;

    private static Character[] boxes;

    static Class<Character> TYPE() { return Vm.primitiveClass('C'); }

    public static Character valueOf(char value) {
        if (value > 127) return new Character(value);
        if (boxes == null) boxes = new Character[128];
        Character box = boxes[value];
        return box != null ? box : (boxes[value] = new Character(value));
    }

    public static boolean isDigit(int c) { return c < 0x80 ? c >= '0' && c <= '9' : Unicode.digitOf(c) >= 0; }
    public static boolean isLetterOrDigit(int c) { return isLetter(c) || isDigit(c); }

    public static boolean isLetter(int c) {
        return c < 0x80 ? (c | 0x20) >= 'a' && (c | 0x20) <= 'z' : Unicode.isIn(UnicodeData.isLetter(), c);
    }

    public static boolean isUpperCase(int c) {
        return c < 0x80 ? c >= 'A' && c <= 'Z' : Unicode.isIn(UnicodeData.isUpperCase(), c);
    }

    public static boolean isLowerCase(int c) {
        return c < 0x80 ? c >= 'a' && c <= 'z' : Unicode.isIn(UnicodeData.isLowerCase(), c);
    }

    public static boolean isWhitespace(int c) {
        if (c <= ' ') return c >= 0x1C || c >= '\t' && c <= '\r';
        return c >= 0x80 && Unicode.isIn(UnicodeData.isWhitespace(), c);
    }

    public static int toUpperCase(int c) {
        return c >= 0x80 ? Unicode.map(UnicodeData.toUpperCase(), c) : c >= 'a' && c <= 'z' ? c - 0x20 : c;
    }

    public static int toLowerCase(int c) {
        return c >= 0x80 ? Unicode.map(UnicodeData.toLowerCase(), c) : c >= 'A' && c <= 'Z' ? c + 0x20 : c;
    }

    public static int toTitleCase(int c) {
        return c >= 0x80 ? Unicode.map(UnicodeData.toTitleCase(), c) : c >= 'a' && c <= 'z' ? c - 0x20 : c;
    }

    public static int digit(int c, int radix) {
        // The full-width forms repeat ASCII.
        int value = c >= '0' && c <= '9'   ? c - '0'
                : c < 0x80                 ? asciiValueOf(c)
                : c > 0xFF00 && c < 0xFF5F ? asciiValueOf(c - 0xFEE0)
                                           : Unicode.digitOf(c);
        return value < radix && radix >= 2 && radix <= 36 ? value : -1;
    }

    public static int getNumericValue(int c) { return c < 0x80 ? asciiValueOf(c) : Unicode.numericValueOf(c); }

    private static int asciiValueOf(int c) {
        if (c <= '9') return c >= '0' ? c - '0' : -1;
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z' ? (c | 0x20) - 'a' + 10 : -1;
    }

    public static int getType(int c) { return Unicode.typeOf(c); }
    public static byte getDirectionality(int c) { return (byte) Unicode.directionOf(c); }
    public static boolean isAlphabetic(int c) { return Unicode.isIn(UnicodeData.isAlphabetic(), c); }
    public static boolean isIdeographic(int c) { return Unicode.isIn(UnicodeData.isIdeographic(), c); }
    public static boolean isTitleCase(int c) { return Unicode.isIn(UnicodeData.isTitleCase(), c); }
    public static boolean isSpaceChar(int c) { return Unicode.isIn(UnicodeData.isSpaceChar(), c); }
    public static boolean isMirrored(int c) { return Unicode.isIn(UnicodeData.isMirrored(), c); }
    public static boolean isJavaIdentifierStart(int c) { return Unicode.isIn(UnicodeData.isJavaIdentifierStart(), c); }
    public static boolean isJavaIdentifierPart(int c) { return Unicode.isIn(UnicodeData.isJavaIdentifierPart(), c); }
    public static boolean isUnicodeIdentifierStart(int c) {
        return Unicode.isIn(UnicodeData.isUnicodeIdentifierStart(), c);
    }
    public static boolean isUnicodeIdentifierPart(int c) {
        return Unicode.isIn(UnicodeData.isUnicodeIdentifierPart(), c);
    }
    public static boolean isIdentifierIgnorable(int c) { return Unicode.isIn(UnicodeData.isIdentifierIgnorable(), c); }
    public static boolean isEmoji(int c) { return Unicode.isIn(UnicodeData.isEmoji(), c); }
    public static boolean isEmojiPresentation(int c) { return Unicode.isIn(UnicodeData.isEmojiPresentation(), c); }
    public static boolean isEmojiModifier(int c) { return Unicode.isIn(UnicodeData.isEmojiModifier(), c); }
    public static boolean isEmojiModifierBase(int c) { return Unicode.isIn(UnicodeData.isEmojiModifierBase(), c); }
    public static boolean isEmojiComponent(int c) { return Unicode.isIn(UnicodeData.isEmojiComponent(), c); }
    public static boolean isExtendedPictographic(int c) {
        return Unicode.isIn(UnicodeData.isExtendedPictographic(), c);
    }
}
