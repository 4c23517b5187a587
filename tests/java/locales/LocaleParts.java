import java.io.PrintWriter;
import java.text.*;
import java.util.*;
import java.util.function.Supplier;

/** Locale's own methods, the defaults, and the formats that the other programs leave out. */
public class LocaleParts {
    static void show(Supplier<Object> result) {
        try {
            System.out.println(result.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static void describe(Locale locale) {
        show(() -> String.join("|", locale.toString(), locale.toLanguageTag(), locale.getLanguage(), locale.getScript(),
                locale.getCountry(),
                locale.getVariant(), locale.getExtensionKeys().toString(), "" + locale.hashCode(),
                locale.stripExtensions().toString()));
        show(() -> locale.getISO3Language() + locale.getISO3Country());
        for (Locale reader : List.of(Locale.US, Locale.UK, Locale.ROOT)) {
            show(() -> locale.getDisplayName(reader) + "|" + locale.getDisplayScript(reader) + "|"
                    + locale.getDisplayVariant(reader));
        }
        show(() -> Currency.getInstance(locale));
    }

    public static void main(String[] args) {
        for (String tag : new String[] {"und", "de-CH", "sr-Latn-RS", "zh-Hant-TW", "iw-IL", "in", "ji", "i-klingon",
                "zh-cmn-Hans", "es-419",
                     "en-AQ", "ca-ES-valencia", "sl-rozaj-biske", "th-TH-u-nu-thai",
                     "en-u-attr-cu-chf-rg-gbzzzz-zz-top-kn", "x-own",
                     "ja-JP-x-lvariant-JP", "en_US", "EN-us-!", "und-FR", "qq-QQ"}) {
            describe(Locale.forLanguageTag(tag));
        }
        for (Locale made : List.of(new Locale("IW", "il"), new Locale("no", "NO", "NY"), new Locale("th", "TH", "TH"),
                new Locale("", "", "a_b"),
                     new Locale("pt_BR"), Locale.PRC, Locale.TRADITIONAL_CHINESE, Locale.CANADA_FRENCH,
                     (Locale) Locale.KOREA.clone())) {
            describe(made);
        }
        show(() -> (Locale.forLanguageTag("en-US") == Locale.US) + " " + (Locale.forLanguageTag("de") == Locale.GERMAN)
                + " "
                + (new Locale("de") == Locale.GERMAN) + " " + new Locale("de").equals(Locale.GERMAN) + " "
                + (Locale.CHINA == Locale.PRC));
        show(() -> new Locale.Builder().setLocale(Locale.ITALY).setScript("latn").setUnicodeLocaleKeyword("nu", "arab")
                .build());
        show(() -> new Locale.Builder().setRegion("Italy"));
        show(() -> Locale.getISOCountries().length + " " + Locale.getISOLanguages().length + " "
                + Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA3).size());

        List<Locale.LanguageRange> wishes = Locale.LanguageRange.parse("de-CH;q=0.5,iw,fr-*;q=0.8");
        List<Locale> offered = List.of(Locale.GERMAN, Locale.CANADA_FRENCH, Locale.UK);
        show(() -> wishes + " " + Locale.filter(wishes, offered) + " " + Locale.lookup(wishes, offered));

        for (String code : new String[] {"JPY", "KWD", "XAU", "DEM", "ALL", "usd", "EURO", "ABC"}) {
            show(() -> {
                Currency currency = Currency.getInstance(code);
                NumberFormat format = NumberFormat.getCurrencyInstance(Locale.CANADA);
                format.setCurrency(currency);
                return currency.getDisplayName() + " " + currency.getNumericCodeAsString() + " "
                        + currency.getDefaultFractionDigits() + " " + format.format(7);
            });
        }
        show(() -> Currency.getAvailableCurrencies().size());
        for (Locale locale : List.of(Locale.US, Locale.JAPAN, Locale.FRANCE, new Locale("pl"))) {
            for (NumberFormat.Style style : NumberFormat.Style.values()) {
                NumberFormat format = NumberFormat.getCompactNumberInstance(locale, style);
                show(() -> format.format(1000) + " " + format.format(2_400_000) + " " + format.format(-5e9));
            }
        }

        Runnable defaults = () -> show(() -> Locale.getDefault() + " " + Locale.getDefault(Locale.Category.FORMAT) + " "
                + Locale.getDefault(Locale.Category.DISPLAY) + String.format(" %,.1f %S ", 1234.5, "i")
                + "i".toUpperCase() + " "
                + new DecimalFormat().format(1234.5) + " "
                + MessageFormat.format("{0} {0,number,currency} {0,choice,0#none|1<{0,number,integer}}", 1234.5)
                + " " + Currency.getInstance("USD").getSymbol() + " " + new Scanner("1.234").nextDouble());
        defaults.run();
        Locale.setDefault(Locale.Category.FORMAT, new Locale("tr", "TR"));
        defaults.run();
        new PrintWriter(System.out, true).printf("%.1f%n", 0.5);
        Locale.setDefault(new Locale("az"));
        Locale.setDefault(Locale.Category.FORMAT, Locale.UK);
        Locale.setDefault(Locale.Category.DISPLAY, Locale.CANADA);
        defaults.run();
        new PrintWriter(System.out, true).printf("%.1f%n", 0.5);
    }
}
