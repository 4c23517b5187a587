package java.text;

import java.svm.Fail;
import java.svm.Patch;
import java.util.Locale;

/** The patterns of English, with the locale's punctuation. */
@Patch("java/text/NumberFormat")
final class NumberFormatPatch {
    private static NumberFormat withPattern(String pattern, Locale locale) {
        return new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    }

    public static NumberFormat getInstance() { return getInstance(Locale.getDefault()); }
    public static NumberFormat getInstance(Locale locale) { return withPattern("#,##0.###", locale); }
    public static NumberFormat getNumberInstance() { return getInstance(); }
    public static NumberFormat getNumberInstance(Locale locale) { return getInstance(locale); }
    public static NumberFormat getPercentInstance() { return getPercentInstance(Locale.getDefault()); }
    public static NumberFormat getPercentInstance(Locale locale) { return withPattern("#,##0%", locale); }
    public static NumberFormat getCurrencyInstance() { return getCurrencyInstance(Locale.getDefault()); }
    public static NumberFormat getIntegerInstance() { return getIntegerInstance(Locale.getDefault()); }

    public static NumberFormat getCurrencyInstance(Locale locale) {
        if (!locale.equals(Locale.US))
            Fail.unsupported("a currency other than the US's is not supported (locale data)");
        return withPattern("\u00A4#,##0.00", locale);
    }

    public static NumberFormat getIntegerInstance(Locale locale) {
        NumberFormat format = withPattern("#,##0", locale);
        format.setParseIntegerOnly(true);
        return format;
    }
}
