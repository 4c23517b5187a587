import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Locale;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Runs on the user's JDK, and prints every table of java.svm.UnicodeData, in the forms that java.svm.Unicode reads.
 * It prints each name and then its table, both as a length and that many characters, in UTF-16 with the low byte first.
 */
public final class UnicodeReader {
    private static final int ASCII = 0x80, EXPANDS = 16, NO_DIGIT = 16, CAPITAL_IF_EVEN = 17, CAPITAL_IF_ODD = 31;
    private static final int COUNTS = 16, MOST_ZEROS = 9, EXPANSION_SIZE = 4;
    private static final List<String> SINCE_21 = List.of("isEmoji", "isEmojiPresentation", "isEmojiModifier",
            "isEmojiModifierBase", "isEmojiComponent", "isExtendedPictographic");
    private static final IntBinaryOperator NO_EXTRA = null;

    private static final ByteArrayOutputStream OUTPUT = new ByteArrayOutputStream();

    private UnicodeReader() {}

    public static void main(String[] arguments) throws IllegalAccessException {
        printSet("isLetter", Character::isLetter);
        printSet("isAlphabetic", Character::isAlphabetic);
        printSet("isIdeographic", Character::isIdeographic);
        printSet("isUpperCase", Character::isUpperCase);
        printSet("isLowerCase", Character::isLowerCase);
        printSet("isTitleCase", Character::isTitleCase);
        printSet("isWhitespace", Character::isWhitespace);
        printSet("isSpaceChar", Character::isSpaceChar);
        printSet("isMirrored", Character::isMirrored);
        printSet("isJavaIdentifierStart", Character::isJavaIdentifierStart);
        printSet("isJavaIdentifierPart", Character::isJavaIdentifierPart);
        printSet("isUnicodeIdentifierStart", Character::isUnicodeIdentifierStart);
        printSet("isUnicodeIdentifierPart", Character::isUnicodeIdentifierPart);
        printSet("isIdentifierIgnorable", Character::isIdentifierIgnorable);
        for (String name : SINCE_21) printSet(name, laterMethod(name));
        printMapping("toLowerCase", Character::toLowerCase, c -> false);
        printMapping("toTitleCase", Character::toTitleCase, c -> false);
        printMapping("toUpperCase", Character::toUpperCase, c -> expansionOf(c) != null);
        printExpansions();
        printDigits();
        printNumericValues();
        printKinds("getDirectionality", c -> Character.getDirectionality(c) + 1, (kind, extra, c) -> kind);
        printKinds("getType", Character::getType, (kind, extra, c) -> switch (kind) {
            case CAPITAL_IF_EVEN, CAPITAL_IF_ODD -> Character.UPPERCASE_LETTER + (c + (kind >> 1) & 1);
            default -> kind;
        });
        System.out.writeBytes(OUTPUT.toByteArray());
        System.out.flush();
    }

    private static void printSet(String name, IntPredicate has) {
        char[] ascii = new char[ASCII / 16];
        for (int c = 0; c < ASCII; c++) ascii[c >> 4] |= has.test(c) ? 1 << (c & 15) : 0;
        RunTable.Rule rule = (kind, extra, c) -> kind >> (c & 3) & 1;
        print(name, RunTable.of(c -> has.test(c) ? 1 : 0, 16, rule, NO_EXTRA) + new String(ascii));
    }

    private static void printKinds(String name, IntUnaryOperator property, RunTable.Rule rule) {
        char[] ascii = new char[ASCII];
        for (int c = 0; c < ASCII; c++) ascii[c] = (char) property.applyAsInt(c);
        print(name, RunTable.of(property, 32, rule, NO_EXTRA) + new String(ascii));
    }

    /** The property is how far a code point moves within its plane, with a bit above for whether it expands. */
    private static void printMapping(String name, IntUnaryOperator mapping, IntPredicate expands) {
        IntUnaryOperator property = c -> {
            int mapped = mapping.applyAsInt(c);
            if (mapped >> 16 != c >> 16) throw new IllegalStateException(name + " moves " + c + " to another plane");
            return (char) (mapped - c) | (expands.test(c) ? EXPANDS << 16 : 0);
        };
        RunTable.Rule rule = (kind, extra, c) -> (kind >> (c & 3) & 1) * extra | (kind & EXPANDS) << 16;
        print(name, RunTable.of(property, 32, rule, (kind, c) -> property.applyAsInt(c)));
    }

    private static void printExpansions() {
        StringBuilder table = new StringBuilder();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            String expansion = expansionOf(c);
            if (expansion == null) continue;
            if (c > Character.MAX_VALUE || expansion.length() >= EXPANSION_SIZE) {
                throw new IllegalStateException("the upper case of " + c + " does not fit the table");
            }
            table.append((char) c).append(expansion).append("\0".repeat(EXPANSION_SIZE - 1 - expansion.length()));
        }
        print("expansions", table.toString());
    }

    /** Its upper case in a string, if that is not what Character gives. */
    private static String expansionOf(int c) {
        if (!Character.isLowerCase(c) && !Character.isTitleCase(c)) return null;
        String upper = Character.toString(c).toUpperCase(Locale.ROOT);
        return upper.equals(Character.toString(Character.toUpperCase(c))) ? null : upper;
    }

    private static void printDigits() {
        RunTable.Rule rule = (kind, extra, c) -> kind == NO_DIGIT ? -1 : c - kind & 15;
        print("digit", RunTable.of(c -> Character.digit(c, 10), NO_DIGIT + 1, rule, NO_EXTRA));
    }

    private static void printNumericValues() {
        int[] tens = new int[COUNTS];
        for (int zeros = 0; zeros < COUNTS; zeros++) tens[zeros] = (int) Math.pow(10, zeros > MOST_ZEROS ? 0 : zeros);
        RunTable.Rule rule = (kind, extra, c) -> (short) (extra + kind / COUNTS * c) * tens[kind % COUNTS];
        IntBinaryOperator extraOf = (kind, c) -> Character.getNumericValue(c) / tens[kind % COUNTS] - kind / COUNTS * c;
        print("getNumericValue", RunTable.of(Character::getNumericValue, 32, rule, extraOf));
    }

    /** A JDK that lacks the method has no program that calls it. */
    private static IntPredicate laterMethod(String name) throws IllegalAccessException {
        MethodHandle method;
        try {
            method = MethodHandles.lookup().findStatic(
                    Character.class, name, MethodType.methodType(boolean.class, int.class));
        } catch (NoSuchMethodException absent) {
            return c -> false;
        }
        return c -> {
            try {
                return (boolean) method.invokeExact(c);
            } catch (Throwable failure) {
                throw new IllegalStateException(failure);
            }
        };
    }

    private static void print(String name, String table) {
        for (char c : ((char) name.length() + name + (char) table.length() + table).toCharArray()) {
            OUTPUT.write(c);
            OUTPUT.write(c >> 8);
        }
    }
}
