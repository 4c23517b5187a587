package java.util;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.svm.Fail;
import java.svm.Punctuation;
import java.svm.Text;

/** One %-item of a format: reads it, checks it, and lays out an argument. */
final class FormatSpecifier {
    private static final String ALL_FLAGS = "-#+ 0,(<";

    /** Where it is in the format. */
    int start, end;

    FormatSpecifier next;
    int index, width = -1, precision = -1;
    char conversion;
    private int flags;
    private boolean upperCase;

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

    boolean has(char flag) { return (flags & 1 << ALL_FLAGS.indexOf(flag)) != 0; }

    private char peek(String format) {
        if (end < format.length()) return format.charAt(end);
        throw new UnknownFormatConversionException(
                start + 1 < format.length() ? format.substring(start + 1, start + 2) : "%");
    }

    private int number(String format) {
        int value = -1;
        for (char c; (c = peek(format)) >= '0' && c <= '9'; end++) value = Math.max(value, 0) * 10 + c - '0';
        return value;
    }

    private void parse(String format) {
        end = start + 1;
        int position = number(format);
        if (position >= 0 && peek(format) == '$') index = position;
        end = index > 0 ? end + 1 : start + 1;
        for (char flag; ALL_FLAGS.indexOf(flag = peek(format)) >= 0; end++) {
            if (has(flag)) throw new DuplicateFormatFlagsException(String.valueOf(flag));
            flags |= 1 << ALL_FLAGS.indexOf(flag);
        }
        width = number(format);
        if (peek(format) == '.') {
            end++;
            if ((precision = number(format)) < 0)
                throw new UnknownFormatConversionException(format.substring(start + 1, start + 2));
        }
        char letter = peek(format);
        end++;
        if (letter == 't' || letter == 'T') Fail.unsupported("formatting dates with %t is not supported (locale data)");
        upperCase = "BHSCXEGA".indexOf(letter) >= 0;
        conversion = upperCase ? (char) (letter + 'a' - 'A') : letter;
        if ("bhscdoxefga%n".indexOf(conversion) >= 0) return;
        boolean isLetter = (letter | 0x20) >= 'a' && (letter | 0x20) <= 'z';
        throw new UnknownFormatConversionException(String.valueOf(isLetter ? letter : format.charAt(start + 1)));
    }

    private void check() {
        if (precision >= 0 && "cdox%n".indexOf(conversion) >= 0) throw new IllegalFormatPrecisionException(precision);
        if (width >= 0 && conversion == 'n') throw new IllegalFormatWidthException(width);
        boolean isNumber = "doxefga".indexOf(conversion) >= 0;
        if (width < 0 && (has('-') || has('0') && isNumber)) throw new MissingFormatWidthException(toString());
        if (isNumber && (has('+') && has(' ') || has('-') && has('0')))
            throw new IllegalFormatFlagsException(flagText());
        forbid(switch (conversion) {
            case 'd', 'g' -> "#";
            case 'o', 'x', 'e' -> ",";
            case 'a' -> "(,";
            case 'f' -> "";
            case 's' -> "+ 0,(";
            default -> "#+ 0,(";
        });
    }

    private void forbid(String forbidden) {
        for (char flag : forbidden.value) {
            if (has(flag)) throw new FormatFlagsConversionMismatchException(String.valueOf(flag), conversion);
        }
    }

    void delegate(Formattable argument, Formatter formatter) {
        argument.formatTo(formatter, (has('-') ? 1 : 0) | (upperCase ? 2 : 0) | (has('#') ? 4 : 0), width, precision);
    }

    String format(Object argument, Locale locale) {
        String text = switch (conversion) {
            case 'n' -> "\n";
            case '%' -> "%";
            case 'b' -> cut(String.valueOf(argument instanceof Boolean truth ? truth.booleanValue() : argument != null));
            default -> argument == null ? cut("null") : convert(argument, locale);
        };
        if (upperCase) text = text.toUpperCase();
        if (text.length() >= width) return text;
        String padding = " ".repeat(width - text.length());
        return has('-') ? text.concat(padding) : padding.concat(text);
    }

    private String cut(String text) {
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String convert(Object argument, Locale locale) {
        boolean isSmall = argument instanceof Integer || argument instanceof Short || argument instanceof Byte;
        if (conversion == 'h') return cut(Integer.toHexString(argument.hashCode()));
        if (conversion == 's') {
            forbid("#");
            return cut(String.valueOf(argument.toString()));
        }
        if (conversion == 'c') {
            if (argument instanceof Character) return argument.toString();
            if (isSmall) return character(((Number) argument).intValue());
        } else if ("dox".indexOf(conversion) >= 0) {
            if (isSmall || argument instanceof Long || argument instanceof BigInteger)
                return integer((Number) argument, locale);
        } else if (argument instanceof Double || argument instanceof Float
                || argument instanceof BigDecimal && conversion != 'a') {
            return fraction((Number) argument, locale);
        }
        throw new IllegalFormatConversionException(conversion, argument.getClass());
    }

    private static String character(int codePoint) {
        if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
        return new String(Character.toChars(codePoint));
    }

    private String integer(Number number, Locale locale) {
        if (conversion == 'd') return signed(number.toString(), "", locale);
        String prefix = !has('#') ? "" : conversion == 'x' ? "0x" : "0";
        if (number instanceof BigInteger big) return signed(big.toString(conversion == 'x' ? 16 : 8), prefix, null);
        forbid("( +");
        long mask = number instanceof Long  ? -1
                : number instanceof Integer ? 0xFFFFFFFFL
                : number instanceof Short   ? 0xFFFF
                                            : 0xFF;
        return signed(Text.ofBits(number.longValue() & mask, conversion == 'x' ? 4 : 3), prefix, null);
    }

    private String fraction(Number number, Locale locale) {
        // A float is widened first, and so shows the digits of that double.
        String text = number instanceof BigDecimal ? number.toString() : Double.toString(number.doubleValue());
        boolean negative = text.charAt(0) == '-';
        if (text.endsWith("N")) return text;
        if (text.endsWith("y"))
            return negative ? has('(') ? "(Infinity)" : text : has('+') ? "+" + text : has(' ') ? " " + text : text;
        String sign = negative ? "-" : "";
        if (conversion == 'a')
            return signed(sign + DecimalDigits.hexadecimal(Math.abs(number.doubleValue()), precision), "0x", null);
        String digits = new DecimalDigits(text).layOut(conversion, precision < 0 ? 6 : precision, has('#'));
        return signed(sign + digits.replace('.', Punctuation.decimalPoint(locale)), "", locale);
    }

    /** Adds the sign, the prefix, separators and zeros that the flags ask for. */
    private String signed(String number, String prefix, Locale locale) {
        boolean negative = number.charAt(0) == '-';
        StringBuilder digits = new StringBuilder(negative ? number.substring(1) : number);
        if (has(',')) {
            int whole = 0;
            while (whole < digits.length() && digits.charAt(whole) >= '0' && digits.charAt(whole) <= '9') whole++;
            for (int at = whole - 3; at > 0; at -= 3) digits.insert(at, Punctuation.separator(locale));
        }
        String before = (negative ? has('(') ? "(" : "-" : has('+') ? "+" : has(' ') ? " " : "").concat(prefix);
        if (negative && has('(')) digits.append(')');
        return before + "0".repeat(has('0') ? Math.max(0, width - before.length() - digits.length()) : 0) + digits;
    }

    private String flagText() {
        StringBuilder text = new StringBuilder();
        for (char flag : ALL_FLAGS.value) {
            if (has(flag)) text.append(flag);
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return "%" + flagText() + (index > 0 ? index + "$" : "") + (width < 0 ? "" : String.valueOf(width))
                + (precision < 0 ? "" : "." + precision) + (char) (upperCase ? conversion - 'a' + 'A' : conversion);
    }
}
