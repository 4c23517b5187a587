package java.util;

import java.io.IOException;
import java.svm.Fail;
import java.svm.Utf16;
import java.time.temporal.TemporalAccessor;

/** The conversions that give no number. */
abstract class FormatWords extends FormatSpecifier.Conversion {
    /** Null unless the letter is a capital. */
    Capitals capitals;

    /** The argument is not null. */
    abstract String text(Object argument);

    String textOfNull() { return "null"; }

    @Override
    void print(Object argument, Formatter formatter, char[] punctuation) throws IOException {
        String text = truncated(argument == null ? textOfNull() : text(argument));
        pad(capitals == null ? text : capitals.of(text, formatter), formatter);
    }

    /** An object, so that only a format with a capital links the tables of case. */
    static class Capitals {
        String of(String text, Formatter formatter) { return Casing.toUpper(text, formatter.localeOfCase()); }
    }

    /** %s. */
    static class General extends FormatWords {
        @Override
        String text(Object argument) { return argument.toString(); }

        @Override
        void print(Object argument, Formatter formatter, char[] punctuation) throws IOException {
            if (argument instanceof Formattable own) own.formatTo(formatter, flags, width, precision);
            else super.print(argument, formatter, punctuation);
        }
    }

    /** %#s, which suits only a Formattable. */
    static final class Alternate extends General {
        @Override
        String text(Object argument) { return textOfNull(); }

        @Override
        String textOfNull() { throw new FormatFlagsConversionMismatchException("#", letter); }
    }

    /** %b. */
    static final class Truth extends FormatWords {
        @Override
        String text(Object argument) { return String.valueOf(!(argument instanceof Boolean truth) || truth); }

        @Override
        String textOfNull() { return "false"; }
    }

    /** %h. */
    static final class Hash extends FormatWords {
        @Override
        String text(Object argument) { return Integer.toHexString(argument.hashCode()); }
    }

    /** %c. */
    static final class CodePoint extends FormatWords {
        @Override
        String text(Object argument) {
            if (argument instanceof Character character) return character.toString();
            if (argument instanceof Integer number) return textOf(number);
            if (argument instanceof Short number) return textOf(number);
            if (argument instanceof Byte number) return textOf(number);
            throw mismatch(argument);
        }

        private static String textOf(int codePoint) {
            if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
            return Utf16.toString(codePoint);
        }
    }

    /** %t. */
    static final class Time extends FormatWords {
        @Override
        String text(Object argument) {
            if (argument instanceof Long || argument instanceof Date || argument instanceof Calendar
                    || argument instanceof TemporalAccessor) {
                Fail.unsupported("formatting dates with %t is not supported (locale data)");
            }
            throw mismatch(argument);
        }
    }
}
