package java.util;

import java.io.IOException;
import java.svm.Text;

/**
 * One %-item of a {@link ParsedFormat}. A program can see each call to its Appendable, so these are the JDK's: one for
 * each space of padding, and one for the text.
 */
abstract class FormatSpecifier {
    /** The flags, with the bits that a Formattable sees. */
    static final int LEFT = 1, UPPER = 2, ALTERNATE = 4, PLUS = 8, SPACE = 16, ZEROS = 32, GROUPS = 64,
            PARENTHESES = 128, PREVIOUS = 256;

    static final int ABSENT = -1;

    /** Where it is in the format. */
    int start, end;

    FormatSpecifier next;

    abstract void print(String format, Object[] arguments, Formatter formatter, char[] punctuation) throws IOException;

    /** %n. */
    static final class LineEnd extends FormatSpecifier {
        @Override
        void print(String format, Object[] arguments, Formatter formatter, char[] punctuation) throws IOException {
            formatter.out().append("\n");
        }
    }

    abstract static class Padded extends FormatSpecifier {
        int flags, width;

        /** Whether it has any of the flags. */
        final boolean has(int some) { return (flags & some) != 0; }

        final void pad(CharSequence text, Formatter formatter) throws IOException {
            Appendable out = formatter.out();
            int spaces = width == ABSENT ? 0 : width - text.length();
            if (has(LEFT)) out.append(text);
            while (spaces-- > 0) out.append(' ');
            if (!has(LEFT)) out.append(text);
        }
    }

    /** %%. */
    static final class Percent extends Padded {
        @Override
        void print(String format, Object[] arguments, Formatter formatter, char[] punctuation) throws IOException {
            pad("%", formatter);
        }
    }

    /** One that takes an argument. */
    abstract static class Conversion extends Padded {
        /** Of the argument, from zero. It is ABSENT if the previous one is asked for, and there is none. */
        int index;

        int precision;

        /** In lower case, unless it follows a t. */
        char letter;

        /** How an exception spells it, or null if that is as it was written. */
        String spelling;

        abstract void print(Object argument, Formatter formatter, char[] punctuation) throws IOException;

        @Override
        final void print(String format, Object[] arguments, Formatter formatter, char[] punctuation)
                throws IOException {
            if (index == ABSENT || arguments != null && index >= arguments.length) {
                String written = Text.slice(format.value, start, end - start);
                throw new MissingFormatArgumentException(spelling == null ? written : spelling);
            }
            print(arguments == null ? null : arguments[index], formatter, punctuation);
        }

        final String truncated(String text) {
            return precision != ABSENT && precision < text.length() ? Text.slice(text.value, 0, precision) : text;
        }

        final IllegalFormatException mismatch(Object argument) {
            return new IllegalFormatConversionException(letter, argument.getClass());
        }
    }
}
