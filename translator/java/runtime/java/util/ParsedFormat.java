package java.util;

/**
 * A format as {@link FormatParser} reads it. It never changes afterwards, so the translator makes the one for a
 * constant itself, and calls the twin of `format` or `printf` that takes it. Each kind of specifier is a class, and so
 * are the helpers for the rarer flags. A program whose formats are constant therefore links no parser, and only the
 * conversions that they name.
 */
public final class ParsedFormat {
    /** A loop usually gives the same format each time. */
    private static ParsedFormat latest;

    public final String text;
    final FormatSpecifier first;

    private ParsedFormat(String text) {
        this.text = text;
        first = new FormatParser(text).parseAll();
    }

    /** What the translator runs. */
    public static ParsedFormat of(String format) { return new ParsedFormat(format); }

    static ParsedFormat ofComputed(String format) {
        return latest != null && latest.text == format ? latest : (latest = of(format));
    }
}
