import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Prints a hash of each property for each plane. Beyond the first alphabets it goes by the stride that it is given. */
public class EveryCharacter {
    static final int[] NOT_CODE_POINTS = {-1, -63, -65471, 0x110000, 0x110041, 0x7FFF0061, 0x80000030, 0x7FFFFFFF};

    interface OfChar {
        int of(char c);
    }

    static int stride;

    public static void main(String[] args) {
        stride = Integer.parseInt(args[0]);
        showSet("isLetter", Character::isLetter, c -> Character.isLetter(c) ? 1 : 0);
        showSet("isDigit", Character::isDigit, c -> Character.isDigit(c) ? 1 : 0);
        showSet("isLetterOrDigit", Character::isLetterOrDigit, c -> Character.isLetterOrDigit(c) ? 1 : 0);
        showSet("isDefined", Character::isDefined, c -> Character.isDefined(c) ? 1 : 0);
        showSet("isUpperCase", Character::isUpperCase, c -> Character.isUpperCase(c) ? 1 : 0);
        showSet("isLowerCase", Character::isLowerCase, c -> Character.isLowerCase(c) ? 1 : 0);
        showSet("isTitleCase", Character::isTitleCase, c -> Character.isTitleCase(c) ? 1 : 0);
        showSet("isWhitespace", Character::isWhitespace, c -> Character.isWhitespace(c) ? 1 : 0);
        showSet("isSpaceChar", Character::isSpaceChar, c -> Character.isSpaceChar(c) ? 1 : 0);
        showSet("isISOControl", Character::isISOControl, c -> Character.isISOControl(c) ? 1 : 0);
        showSet("isMirrored", Character::isMirrored, c -> Character.isMirrored(c) ? 1 : 0);
        showSet("isJavaIdentifierStart", Character::isJavaIdentifierStart,
                c -> Character.isJavaIdentifierStart(c) ? 1 : 0);
        showSet("isJavaIdentifierPart", Character::isJavaIdentifierPart,
                c -> Character.isJavaIdentifierPart(c) ? 1 : 0);
        showSet("isUnicodeIdentifierStart", Character::isUnicodeIdentifierStart,
                c -> Character.isUnicodeIdentifierStart(c) ? 1 : 0);
        showSet("isUnicodeIdentifierPart", Character::isUnicodeIdentifierPart,
                c -> Character.isUnicodeIdentifierPart(c) ? 1 : 0);
        showSet("isIdentifierIgnorable", Character::isIdentifierIgnorable,
                c -> Character.isIdentifierIgnorable(c) ? 1 : 0);
        showSet("isAlphabetic", Character::isAlphabetic, null);
        showSet("isIdeographic", Character::isIdeographic, null);
        show("toUpperCase", Character::toUpperCase, Character::toUpperCase);
        show("toLowerCase", Character::toLowerCase, Character::toLowerCase);
        show("toTitleCase", Character::toTitleCase, Character::toTitleCase);
        show("getType", Character::getType, Character::getType);
        show("getDirectionality", Character::getDirectionality, Character::getDirectionality);
        show("getNumericValue", Character::getNumericValue, Character::getNumericValue);
        show("digit", c -> Character.digit(c, 36) * 37 + Character.digit(c, c % 39),
                c -> Character.digit(c, 36) * 37 + Character.digit(c, c % 39));
        show("String.toUpperCase", c -> textOf(c).toUpperCase(Locale.ROOT).hashCode(), null);
        show("String.toLowerCase", c -> textOf(c).toLowerCase(Locale.ROOT).hashCode(), null);
    }

    static String textOf(int c) { return Character.isValidCodePoint(c) ? Character.toString(c) : ""; }

    static void showSet(String name, IntPredicate set, OfChar ofChar) { show(name, c -> set.test(c) ? 1 : 0, ofChar); }

    static void show(String name, IntUnaryOperator property, OfChar ofChar) {
        StringBuilder line = new StringBuilder(name);
        for (int plane = 0; plane <= 16; plane++) line.append(' ').append(hash(property, plane));
        if (ofChar != null) line.append(" char ").append(hash(c -> ofChar.of((char) c), 0));
        for (int c : NOT_CODE_POINTS) line.append(' ').append(property.applyAsInt(c));
        System.out.println(line);
    }

    static int hash(IntUnaryOperator property, int plane) {
        int hash = 0;
        for (int c = plane << 16; c >> 16 == plane; c += c < 0x600 ? 1 : stride) {
            hash = hash * 0x01000193 + property.applyAsInt(c);
        }
        return hash;
    }
}
