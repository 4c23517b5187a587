import java.text.*;
import java.util.*;

/** Numbers in every available locale, or in one of each so many, and then in mixtures of their parts. */
public class EveryLocale {
    static final Random random = new Random(2);
    static final String[] LANGUAGES = {"", "xx", "iw", "in", "ji", "tl", "sh", "mo", "no", "nb", "nn", "zh", "sr", "en",
            "es", "pt", "de_DE", "DE"};
    static final String[] EXTENSIONS =
            {"nu-arab", "nu-latn", "nu-thai", "nu-deva", "nu-arabext", "nu-fullwide", "nu-roman", "nu-none",
            "rg-chzzzz", "rg-inzzzz", "rg-gbsct", "nu-latn-rg-atzzzz", "cu-jpy", "cu-eur", "cu-none", "cf-account",
            "ca-buddhist"};

    static String describe(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        StringBuilder text = new StringBuilder(locale.toString());
        text.append(String.format(locale, " %,.2f %012d %.1e ", -1234567.5, -42, 1e-12));
        text.append(new char[] {symbols.getZeroDigit(), symbols.getDecimalSeparator(), symbols.getGroupingSeparator(),
                symbols.getMonetaryDecimalSeparator(), symbols.getMonetaryGroupingSeparator(), symbols.getMinusSign(),
                symbols.getPercent(), symbols.getPerMill(), symbols.getDigit(), symbols.getPatternSeparator()});
        text.append(symbols.getNaN() + symbols.getInfinity() + symbols.getCurrencySymbol()
                + symbols.getInternationalCurrencySymbol());
        for (NumberFormat format : List.of(NumberFormat.getInstance(locale), NumberFormat.getIntegerInstance(locale),
                     NumberFormat.getPercentInstance(locale), NumberFormat.getCurrencyInstance(locale),
                     new DecimalFormat("0.0E0\u2030", symbols))) {
            String number = format.format(-1234567.891);
            text.append(' ').append(number).append(' ').append(format.parse(number, new ParsePosition(0)));
            text.append(' ').append(((DecimalFormat) format).toPattern().replace("#####", ""));
        }
        for (String code : List.of("USD", "EUR", "JPY", "CNY", "NOK", "XXX"))
            text.append(' ').append(Currency.getInstance(code).getSymbol(locale));
        String minusOne = NumberFormat.getInstance(locale).format(-1);
        Scanner scanner = new Scanner(String.format(locale, "%,d|%,.1f|%s|%s|1-", 1234567, -1234.5, symbols.getNaN(),
                minusOne));
        for (scanner.useDelimiter("[|]").useLocale(locale); scanner.hasNext(); ) {
            text.append(' ').append(scanner.hasNextInt())
                    .append(scanner.hasNextDouble() ? scanner.nextDouble() : scanner.next());
        }
        return text.toString();
    }

    static <T> T pick(T[] choices) { return choices[random.nextInt(choices.length)]; }

    static Locale mixture(Locale[] all) {
        Locale first = pick(all);
        String language = random.nextInt(3) == 0 ? pick(LANGUAGES) : first.getLanguage();
        String script = (random.nextInt(4) == 0 ? pick(all) : first).getScript();
        String region = (random.nextBoolean() ? pick(all) : first).getCountry();
        String variant = random.nextInt(8) == 0 ? pick(new String[] {"POSIX", "POSIX_other", "other", "VALENCIA"}) : "";
        // For Nynorsk in an ill-formed region, JDK 17's own answer depends on which locales it was asked about before.
        String illFormed = language.equals("nn") ? region : "Utopia";
        if (language.contains("_") || random.nextInt(4) == 0)
            return new Locale(language, random.nextInt(8) == 0 ? illFormed : region, variant);
        Locale.Builder builder = new Locale.Builder().setLanguage(language).setScript(script).setRegion(region)
                .setVariant(variant);
        return (random.nextInt(3) == 0 ? builder.setExtension('u', pick(EXTENSIONS)) : builder).build();
    }

    public static void main(String[] args) {
        Locale[] all = Locale.getAvailableLocales();
        Arrays.sort(all, Comparator.comparing(Locale::toString));
        System.out.println(all.length + " " + Arrays.toString(all).hashCode() + " "
                + NumberFormat.getAvailableLocales().length + " "
                + DecimalFormatSymbols.getAvailableLocales().length);
        for (int i = 0; i < all.length; i += Integer.parseInt(args[0])) System.out.println(describe(all[i]));
        // In these, a small part decides which of the JDK's sources serves.
        for (String tag : List.of("zh-SG", "und-u-rg-chzzzz", "sd-Deva-POSIX-u-nu-arabext"))
            System.out.println(describe(Locale.forLanguageTag(tag)));
        for (int count = Integer.parseInt(args[1]); count > 0; count--) System.out.println(describe(mixture(all)));
    }
}
