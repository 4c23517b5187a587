package java.util;

import static java.util.FormatSpecifier.GROUPS;
import static java.util.FormatSpecifier.PARENTHESES;
import static java.util.FormatSpecifier.PLUS;
import static java.util.FormatSpecifier.SPACE;
import static java.util.FormatSpecifier.UPPER;
import static java.util.FormatSpecifier.ZEROS;

/** Gives a number its sign, prefix, zeros, groups and capitals. An object, so that only a flag for one links it. */
class FormatLayout {
    /** `number` is in ASCII, with a minus sign if it is negative. It is written from its end. */
    String of(String number, String prefix, int flags, int width, int groupSize) {
        char[] digits = number.value;
        int first = digits[0] == '-' ? 1 : 0, whole = first;
        char sign = first == 1       ? (flags & PARENTHESES) != 0 ? '(' : '-'
                : (flags & PLUS) != 0  ? '+'
                : (flags & SPACE) != 0 ? ' '
                                       : 0;
        while (whole < digits.length && digits[whole] >= '0' && digits[whole] <= '9') whole++;
        int commas = (flags & GROUPS) != 0 && groupSize > 0 ? (whole - first - 1) / groupSize : 0;
        int head = (sign == 0 ? 0 : 1) + prefix.length(), tail = sign == '(' ? 1 : 0;
        int length = head + digits.length - first + commas + tail;
        if ((flags & ZEROS) != 0 && length < width) length = width;

        char[] text = new char[length];
        if (tail > 0) text[--length] = ')';
        for (int at = digits.length, nextComma = whole - groupSize; length > 0; ) {
            char c;
            if (commas > 0 && at == nextComma) {
                c = ',';
                commas--;
                nextComma -= groupSize;
            } else if (at > first) {
                c = digits[--at];
            } else {
                int inPrefix = length - 1 - head + prefix.length();
                c = length > head ? '0' : inPrefix >= 0 ? prefix.value[inPrefix] : sign;
            }
            text[--length] = c >= 'a' && (flags & UPPER) != 0 ? (char) (c - 'a' + 'A') : c;
        }
        return new String(text, true);
    }
}
