package java.util;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.svm.Fail;
import java.svm.Jdk;
import java.time.temporal.TemporalAccessor;

/** One %-item of a format: reads it, checks it, and prints an argument. FormattedNumber lays out the numbers. */
final class FormatSpecifier {
    /** In the order of their bits, which a Formattable sees. No format can hold the one for upper case. */
    private static final String FLAGS = "-^#+ 0,(<";
    static final int LEFT = 1, UPPER = 2, ALTERNATE = 4, PLUS = 8, SPACE = 16, ZEROS = 32, GROUPS = 64,
            PARENTHESES = 128, PREVIOUS = 256;

    private static final int ABSENT = -1, TOO_LARGE = Integer.MIN_VALUE;

    /** Where it is in the format. */
    int start, end;

    FormatSpecifier next;
    int index, width, precision = ABSENT;

    /** In lower case, unless it follows a t. */
    char conversion;
    private boolean isDate;
    private int flags;

    static FormatSpecifier parseAll(String format) {
        FormatSpecifier head = new FormatSpecifier(), last = head;
        for (int at; (at = format.indexOf('%', last.end)) >= 0; ) {
            last = last.next = new FormatSpecifier();
            last.start = at;
            last.parse(format);
            last.check();
        }
        return head.next;
    }

    /** Whether it has any of the flags. */
    boolean has(int some) { return (flags & some) != 0; }

    boolean takesArgument() { return conversion != '%' && conversion != 'n'; }

    // Reading. A fault in the syntax is reported before one in a part.

    private void parse(String format) {
        end = start + 1;
        int position = number(format);
        if (position != ABSENT && peek(format) == '$') {
            end++;
        } else {
            position = ABSENT;
            end = start + 1;
        }
        int repeated = 0;
        for (int flag; (flag = 1 << FLAGS.indexOf(peek(format))) > 0 && flag != UPPER; end++) {
            if (repeated == 0) repeated = flags & flag;
            flags |= flag;
        }
        width = number(format);
        if (peek(format) == '.') {
            end++;
            if ((precision = number(format)) == ABSENT) throw unreadable(format);
        }
        if (!isConversion(conversion = peek(format))) throw unreadable(format);
        end++;
        if ((conversion | 0x20) == 't' && end < format.length()) parseDate(format);

        if (position == 0 || position == TOO_LARGE) throw new IllegalFormatArgumentIndexException(position);
        if (repeated != 0) throw new DuplicateFormatFlagsException(spell(repeated));
        if (width == TOO_LARGE) throw new IllegalFormatWidthException(width);
        if (precision == TOO_LARGE) throw new IllegalFormatPrecisionException(precision);
        if (!has(PREVIOUS) && takesArgument()) index = position;
    }

    private void parseDate(String format) {
        isDate = isConversion(peek(format));
        if (isDate) {
            if (conversion == 'T') flags |= UPPER;
            conversion = format.charAt(end++);
        } else if (Jdk.feature() >= 22 && end > start + 2) {
            conversion = 0;
        }
    }

    /** Zero at the end. */
    private char peek(String format) { return end < format.length() ? format.charAt(end) : 0; }

    private int number(String format) {
        int value = ABSENT;
        for (int digit; (digit = peek(format) - '0') >= 0 && digit <= 9; end++) {
            if (value == ABSENT) value = digit;
            else value = value < 0 || value > (Integer.MAX_VALUE - digit) / 10 ? TOO_LARGE : value * 10 + digit;
        }
        return value;
    }

    private static boolean isConversion(char c) { return c == '%' || (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

    private IllegalFormatException unreadable(String format) {
        int blamed = Math.min(start + 1, format.length() - 1);
        return new UnknownFormatConversionException(String.valueOf(format.charAt(blamed)));
    }

    // Checking. Each kind of conversion has its own order of faults.

    private void check() {
        if (!isDate && isOneOf("BHSCXEGA")) {
            flags |= UPPER;
            conversion += 'a' - 'A';
        }
        if (isDate || conversion == 'c') {
            forbidPrecision();
            if (!isOneOf("HIklMNLQpsSTzZaAbBCdehjmyYrRcDF"))
                throw new UnknownFormatConversionException("t" + conversion);
            forbid("#+ 0,(");
            requireWidth(LEFT);
        } else if (isOneOf("bhs")) {
            if (conversion != 's') forbid("#");
            requireWidth(LEFT);
            forbid("+ 0,(");
        } else if (isOneOf("doxefga")) {
            requireWidth(LEFT | ZEROS);
            if (has(PLUS) && has(SPACE) || has(LEFT) && has(ZEROS)) throw new IllegalFormatFlagsException(spell(flags));
            if (isOneOf("dox")) forbidPrecision();
            forbid(isOneOf("dg") ? "#" : isOneOf("oxe") ? "," : conversion == 'a' ? "(," : "");
        } else if (!takesArgument()) {
            forbidPrecision();
            if (conversion == 'n' && width != ABSENT) throw new IllegalFormatWidthException(width);
            if (has(conversion == 'n' ? ~0 : ~LEFT)) throw new IllegalFormatFlagsException(spell(flags));
            requireWidth(LEFT);
        } else {
            throw new UnknownFormatConversionException(String.valueOf(conversion));
        }
    }

    private boolean isOneOf(String conversions) { return conversions.indexOf(conversion) >= 0; }

    private void forbidPrecision() {
        if (precision != ABSENT) throw new IllegalFormatPrecisionException(precision);
    }

    private void requireWidth(int padding) {
        if (width == ABSENT && has(padding)) throw new MissingFormatWidthException(toString());
    }

    /** Older releases name only the first that is present. */
    void forbid(String forbidden) {
        int present = 0;
        for (char flag : forbidden.value) {
            if (present == 0 || Jdk.feature() >= 19) present |= flags & 1 << FLAGS.indexOf(flag);
        }
        if (present != 0) throw new FormatFlagsConversionMismatchException(spell(present), conversion);
    }

    // Printing. A program can see each call to its Appendable, so these are the JDK's: one for each space of padding,
    // and one for the text, which for a number is a StringBuilder.

    void print(Object argument, Formatter formatter, char[] punctuation) throws IOException {
        if (conversion == 's' && !isDate && argument instanceof Formattable own) {
            own.formatTo(formatter, flags, width, precision);
            return;
        }
        boolean isNumber = argument != null && !isDate && isOneOf("doxefga");
        CharSequence text = isNumber ? number(argument, punctuation) : words(argument, formatter);
        Appendable out = formatter.out();
        int spaces = width == ABSENT ? 0 : width - text.length();
        if (has(LEFT)) out.append(text);
        while (spaces-- > 0) out.append(' ');
        if (!has(LEFT)) out.append(text);
    }

    private StringBuilder number(Object argument, char[] punctuation) {
        if (isOneOf("dox")) {
            if (isSmallInteger(argument) || argument instanceof Long || argument instanceof BigInteger)
                return FormattedNumber.integer((Number) argument, this, punctuation);
        } else if (argument instanceof Double || argument instanceof Float
                || argument instanceof BigDecimal && conversion != 'a') {
            return FormattedNumber.fraction((Number) argument, this, punctuation);
        }
        throw mismatch(argument);
    }

    private String words(Object argument, Formatter formatter) {
        String text = isDate ? date(argument) : plain(argument);
        if (precision != ABSENT && precision < text.length()) text = text.substring(0, precision);
        return has(UPPER) ? formatter.upperCase(text) : text;
    }

    private String plain(Object argument) {
        if (conversion == 'n') return "\n";
        if (conversion == '%') return "%";
        if (conversion == 'b')
            return String.valueOf(argument instanceof Boolean truth ? truth.booleanValue() : argument != null);
        if (conversion == 's') forbid("#");
        if (argument == null) return "null";
        if (conversion == 'h') return Integer.toHexString(argument.hashCode());
        if (conversion == 's' || argument instanceof Character) return argument.toString();
        if (!isSmallInteger(argument)) throw mismatch(argument);
        int codePoint = ((Number) argument).intValue();
        if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
        return String.valueOf(Character.toChars(codePoint));
    }

    private String date(Object argument) {
        if (argument == null) return "null";
        if (argument instanceof Long || argument instanceof Date || argument instanceof Calendar
                || argument instanceof TemporalAccessor) {
            Fail.unsupported("formatting dates with %t is not supported (locale data)");
        }
        throw mismatch(argument);
    }

    private static boolean isSmallInteger(Object argument) {
        return argument instanceof Integer || argument instanceof Short || argument instanceof Byte;
    }

    private IllegalFormatException mismatch(Object argument) {
        return new IllegalFormatConversionException(conversion, argument.getClass());
    }

    private static String spell(int flags) {
        StringBuilder text = new StringBuilder();
        for (char flag : FLAGS.value) {
            if ((flags & 1) != 0) text.append(flag);
            flags >>= 1;
        }
        return text.toString();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("%").append(spell(flags & ~UPPER));
        if (index > 0) text.append(index).append('$');
        if (width != ABSENT) text.append(width);
        if (precision != ABSENT) text.append('.').append(precision);
        int caseMask = has(UPPER) ? ~0x20 : ~0;
        if (isDate) text.append((char) ('t' & caseMask));
        return text.append((char) (conversion & caseMask)).toString();
    }
}
