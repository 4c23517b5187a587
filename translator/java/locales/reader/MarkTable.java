import java.util.Locale;

/**
 * The kinds of character that the rules of case for Lithuanian, Turkish and Azerbaijani look at. The JDK has no public
 * way to ask for them, so they are told by how it changes the case of Lithuanian. java.svm.SpecialCasing reads this.
 */
final class MarkTable {
    private static final Locale LITHUANIAN = Locale.forLanguageTag("lt");
    private static final String DOT_ABOVE = "\u0307", GRAVE = "\u0300";
    private static final char PLAIN = 'p', SOFT_DOTTED = 's', ABOVE = 'a', OTHER_MARK = 'm';

    private MarkTable() {}

    /** Runs of code points, each its length in decimal and a letter for its kind. */
    static String read() {
        StringBuilder runs = new StringBuilder();
        char kind = PLAIN;
        for (int start = 0, c = 0; c <= Character.MAX_CODE_POINT; c++) {
            char next = kindOf(c);
            if (next == kind) continue;
            runs.append(c - start).append(kind);
            start = c;
            kind = next;
        }
        return runs.toString();
    }

    private static char kindOf(int c) {
        int type = Character.getType(c);
        if (type == Character.LOWERCASE_LETTER || type == Character.MODIFIER_LETTER) {
            return losesDot(Character.toString(c)) ? SOFT_DOTTED : PLAIN;
        }
        if (type < Character.NON_SPACING_MARK || type > Character.COMBINING_SPACING_MARK) return PLAIN;
        String mark = Character.toString(c);
        return gainsDot(mark) ? ABOVE : gainsDot(mark + GRAVE) ? OTHER_MARK : PLAIN;
    }

    private static boolean losesDot(String letter) {
        return !("a" + letter + DOT_ABOVE).toUpperCase(LITHUANIAN).endsWith(DOT_ABOVE);
    }

    /** A small i is given a dot of its own when an accent stands above it. */
    private static boolean gainsDot(String marks) {
        return ("I" + marks).toLowerCase(LITHUANIAN).length() > 1 + marks.length();
    }
}
