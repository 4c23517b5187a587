package java.util;

import static java.util.FormatSpecifier.ABSENT;
import static java.util.FormatSpecifier.ALTERNATE;
import static java.util.FormatSpecifier.LEFT;
import static java.util.FormatSpecifier.PARENTHESES;
import static java.util.FormatSpecifier.PLUS;
import static java.util.FormatSpecifier.PREVIOUS;
import static java.util.FormatSpecifier.SPACE;
import static java.util.FormatSpecifier.UPPER;
import static java.util.FormatSpecifier.ZEROS;

import java.svm.Jdk;

/** Reads a format, checks it, and makes its specifiers. It touches nothing else, so the translator can run it. */
final class FormatParser {
    /** In the order of their bits. No format can hold the one for upper case. */
    private static final String FLAGS = "-^#+ 0,(<";

    private static final int TOO_LARGE = Integer.MIN_VALUE;

    private final String format;
    private int nextIndex, lastIndex = ABSENT;

    // The specifier that is being read. Its position is the number before a dollar sign.
    private int start, end, position, flags, width, precision;
    private char letter;
    private boolean isDate, isSpeltAsWritten;

    FormatParser(String format) { this.format = format; }

    /** Gives the first, or null. */
    FormatSpecifier parseAll() {
        FormatSpecifier first = null, last = null;
        while ((start = format.indexOf('%', end)) >= 0) {
            read();
            check();
            FormatSpecifier made = make();
            made.start = start;
            made.end = end;
            last = last == null ? (first = made) : (last.next = made);
        }
        return first;
    }

    private boolean has(int some) { return (flags & some) != 0; }

    // Reading. A fault in the syntax is reported before one in a part.

    private void read() {
        end = start + 1;
        position = number();
        if (position != ABSENT && peek() == '$') {
            end++;
        } else {
            position = ABSENT;
            end = start + 1;
        }
        int repeated = flags = 0;
        for (int flag; (flag = 1 << FLAGS.indexOf(peek())) > 0 && flag != UPPER; end++) {
            if (repeated == 0) repeated = flags & flag;
            flags |= flag;
        }
        isSpeltAsWritten = position == ABSENT && (flags & flags - 1) == 0;
        width = number();
        precision = ABSENT;
        if (peek() == '.') {
            end++;
            if (peek() == '0') isSpeltAsWritten = false;
            if ((precision = number()) == ABSENT) throw unreadable();
        }
        if (!isConversion(letter = peek())) throw unreadable();
        end++;
        isDate = false;
        if ((letter | 0x20) == 't' && end < format.length()) readDate();

        if (position == 0 || position == TOO_LARGE) throw new IllegalFormatArgumentIndexException(position);
        if (repeated != 0) throw new DuplicateFormatFlagsException(spell(repeated));
        if (width == TOO_LARGE) throw new IllegalFormatWidthException(width);
        if (precision == TOO_LARGE) throw new IllegalFormatPrecisionException(precision);
        if (has(PREVIOUS) || letter == '%' || letter == 'n') position = ABSENT;
    }

    private void readDate() {
        isDate = isConversion(peek());
        if (isDate) {
            if (letter == 'T') flags |= UPPER;
            letter = format.value[end++];
        } else if (Jdk.feature() >= 22 && end > start + 2) {
            letter = 0;
        }
    }

    /** Zero at the end. */
    private char peek() { return end < format.length() ? format.value[end] : 0; }

    private int number() {
        int value = ABSENT;
        for (int digit; (digit = peek() - '0') >= 0 && digit <= 9; end++) {
            if (value == ABSENT) value = digit;
            else value = value < 0 || value > (Integer.MAX_VALUE - digit) / 10 ? TOO_LARGE : value * 10 + digit;
        }
        return value;
    }

    private static boolean isConversion(char c) { return c == '%' || (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

    private IllegalFormatException unreadable() {
        int blamed = Math.min(start + 1, format.length() - 1);
        return new UnknownFormatConversionException(String.valueOf(format.value[blamed]));
    }

    // Checking. Each kind of conversion has its own order of faults.

    private void check() {
        if (!isDate && letter < 'a' && isOneOf("BHSCXEGA")) {
            flags |= UPPER;
            letter += 'a' - 'A';
        }
        if (isDate || letter == 'c') {
            forbidPrecision();
            if (!isOneOf("cHIklMNLQpsSTzZaAbBCdehjmyYrRDF")) throw new UnknownFormatConversionException("t" + letter);
            forbid("#+ 0,(");
            requireWidth(LEFT);
        } else if (letter == '%' || letter == 'n') {
            forbidPrecision();
            if (letter == 'n' && width != ABSENT) throw new IllegalFormatWidthException(width);
            if (has(letter == 'n' ? ~0 : ~LEFT)) throw new IllegalFormatFlagsException(spell(flags));
            requireWidth(LEFT);
        } else if (isOneOf("sbh")) {
            if (letter != 's') forbid("#");
            requireWidth(LEFT);
            forbid("+ 0,(");
        } else if (isOneOf("dfxoega")) {
            requireWidth(LEFT | ZEROS);
            if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZEROS)) throw new IllegalFormatFlagsException(spell(flags));
            if (isOneOf("dox")) forbidPrecision();
            forbid(isOneOf("dg") ? "#" : isOneOf("oxe") ? "," : letter == 'a' ? "(," : "");
        } else {
            throw new UnknownFormatConversionException(String.valueOf(letter));
        }
    }

    private boolean isOneOf(String letters) { return letters.indexOf(letter) >= 0; }

    private void forbidPrecision() {
        if (precision != ABSENT) throw new IllegalFormatPrecisionException(precision);
    }

    private void requireWidth(int padding) {
        if (width == ABSENT && has(padding)) throw new MissingFormatWidthException(spelling());
    }

    private void forbid(String forbidden) {
        int present = has(~LEFT) ? blamed(forbidden) : 0;
        if (present != 0) throw new FormatFlagsConversionMismatchException(spell(present), letter);
    }

    /** Older releases name only the first that is present. */
    private int blamed(String forbidden) {
        int present = 0;
        for (char flag : forbidden.value) {
            if (present == 0 || Jdk.feature() >= 19) present |= flags & 1 << FLAGS.indexOf(flag);
        }
        return present;
    }

    private static String spell(int flags) {
        StringBuilder text = new StringBuilder();
        for (char flag : FLAGS.value) {
            if ((flags & 1) != 0) text.append(flag);
            flags >>= 1;
        }
        return text.toString();
    }

    private String spelling() {
        StringBuilder text = new StringBuilder("%").append(spell(flags & ~UPPER));
        if (position > 0) text.append(position).append('$');
        if (width != ABSENT) text.append(width);
        if (precision != ABSENT) text.append('.').append(precision);
        int caseMask = has(UPPER) ? ~0x20 : ~0;
        if (isDate) text.append((char) ('t' & caseMask));
        return text.append((char) (letter & caseMask)).toString();
    }

    // Making.

    private FormatSpecifier make() {
        if (letter == 'n') return new FormatSpecifier.LineEnd();
        FormatSpecifier.Padded made = letter == '%' ? new FormatSpecifier.Percent() : makeConversion();
        made.flags = flags;
        made.width = width;
        return made;
    }

    private FormatSpecifier.Conversion makeConversion() {
        FormatSpecifier.Conversion made = isDate || isOneOf("scbh") ? makeWords() : makeNumber();
        if (!has(PREVIOUS)) lastIndex = position > 0 ? position - 1 : nextIndex++;
        made.index = lastIndex;
        made.precision = precision;
        made.letter = letter;
        if (isDate || !isSpeltAsWritten) made.spelling = spelling();
        return made;
    }

    private FormatWords makeWords() {
        FormatWords made = isDate ? new FormatWords.Time()
                : letter == 'c'   ? new FormatWords.CodePoint()
                : letter == 'b'   ? new FormatWords.Truth()
                : letter == 'h'   ? new FormatWords.Hash()
                : has(ALTERNATE)  ? new FormatWords.Alternate()
                                  : new FormatWords.General();
        if (has(UPPER)) made.capitals = new FormatWords.Capitals();
        return made;
    }

    private FormatNumber makeNumber() {
        FormatNumber made = letter == 'd'         ? new FormatNumber.Decimal()
                : letter == 'f'                   ? new FormatNumber.Fixed()
                : letter == 'a'                   ? new FormatNumber.Hexadecimal()
                : isOneOf("eg")                   ? new FormatNumber.Scientific()
                : has(PARENTHESES | SPACE | PLUS) ? new FormatNumber.SignedBits(spell(blamed("( +")))
                                                  : new FormatNumber.Bits();
        if (has(~(LEFT | PREVIOUS)) || letter == 'a') made.layout = new FormatLayout();
        return made;
    }
}
