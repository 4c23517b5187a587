package java.text;

import java.svm.Patch;
import java.svm.Punctuation;
import java.svm.Shadow;
import java.util.Locale;

/** The symbols of English, with the locale's punctuation. */
@Patch("java/text/DecimalFormatSymbols")
final class DecimalFormatSymbolsPatch {
    @Shadow
    private Locale locale;

    @Shadow
    private char zeroDigit, groupingSeparator, decimalSeparator, perMill, percent, digit, patternSeparator, minusSign;

    @Shadow
    private char monetarySeparator, monetaryGroupingSeparator, exponential;

    @Shadow
    private String infinity, NaN, exponentialSeparator, perMillText, percentText, minusSignText;

    @Shadow
    private String currencySymbol, intlCurrencySymbol;

    public static DecimalFormatSymbols getInstance(Locale locale) { return new DecimalFormatSymbols(locale); }

    private void initializeCurrency(Locale unused) {
        if (currencySymbol != null) return;
        currencySymbol = locale.getCountry().equals("US") ? "$" : "\u00A4";
        intlCurrencySymbol = locale.getCountry().equals("US") ? "USD" : "XXX";
    }

    private void initialize(Locale chosen) {
        locale = chosen;
        decimalSeparator = monetarySeparator = Punctuation.decimalPoint(chosen);
        groupingSeparator = monetaryGroupingSeparator = Punctuation.separator(chosen);
        zeroDigit = '0';
        digit = '#';
        patternSeparator = ';';
        percent = (percentText = "%").charAt(0);
        perMill = (perMillText = "\u2030").charAt(0);
        minusSign = (minusSignText = "-").charAt(0);
        exponential = (exponentialSeparator = "E").charAt(0);
        infinity = "\u221E";
        NaN = "NaN";
    }
}
