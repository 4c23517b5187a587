package java.text;

import java.svm.JdkData;
import java.svm.Locales;
import java.svm.Patch;
import java.svm.Shadow;
import java.util.Currency;
import java.util.CurrencyPatch;
import java.util.Locale;
import java.util.LocalePatch;
import java.util.Objects;

/** Takes the symbols from a table, and looks for no locale provider. */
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

    @Shadow
    private Currency currency;

    @Shadow
    private boolean currencyInitialized;

    public static Locale[] getAvailableLocales() { return LocalePatch.listed(JdkData.symbolLocales()); }
    public static DecimalFormatSymbols getInstance(Locale locale) { return new DecimalFormatSymbols(locale); }

    private void initialize(Locale chosen) {
        locale = Objects.requireNonNull(chosen);
        String[] fields = Locales.known().symbols(chosen);
        char[] letters = fields[0].value;
        zeroDigit = letters[0];
        decimalSeparator = letters[1];
        groupingSeparator = letters[2];
        monetarySeparator = letters[3];
        monetaryGroupingSeparator = letters[4];
        digit = letters[5];
        patternSeparator = letters[6];
        minusSign = letters[7];
        percent = letters[8];
        perMill = letters[9];
        minusSignText = fields[1];
        percentText = fields[2];
        perMillText = fields[3];
        exponentialSeparator = fields[4];
        exponential = exponentialSeparator.charAt(0);
        infinity = fields[5];
        NaN = fields[6];
    }

    private void initializeCurrency(Locale chosen) {
        if (currencyInitialized) return;
        currencyInitialized = true;
        Currency local = chosen.getCountry().isEmpty() ? null : CurrencyPatch.of(chosen);
        currency = local == null ? Currency.getInstance("XXX") : local;
        intlCurrencySymbol = currency.getCurrencyCode();
        currencySymbol = local == null ? "\u00A4" : local.getSymbol(chosen);
    }
}
