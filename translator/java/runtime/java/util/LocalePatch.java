package java.util;

import java.svm.AllLocales;
import java.svm.Computed;
import java.svm.JdkData;
import java.svm.LocaleTable;
import java.svm.Locales;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;
import java.util.stream.Stream;
import sun.util.locale.BaseLocale;
import sun.util.locale.BaseLocalePatch;
import sun.util.locale.LocaleExtensions;

/** Makes each foreign constant when it is used, so that Locale.US links no data, and looks for no provider. */
@Patch(value = "java/util/Locale", initializer = Patch.REPLACE)
public final class LocalePatch {
    public static final Locale ROOT = builtIn("", ""), ENGLISH = builtIn("en", ""), US = builtIn("en", "US");

    @Computed
    public static Locale FRENCH, GERMAN, ITALIAN, JAPANESE, KOREAN, CHINESE, SIMPLIFIED_CHINESE, TRADITIONAL_CHINESE,
            FRANCE, GERMANY, ITALY, JAPAN, KOREA, UK, CANADA, CANADA_FRENCH, CHINA, PRC, TAIWAN;

    private static final int BUCKETS = 256;

    /** Every way to get a locale but `new` gives one object for equal ones. These are chains of them, by hash. */
    private static LocalePatch[] shared;
    private LocalePatch nextShared;

    @Shadow
    private BaseLocale baseLocale;

    @Shadow
    private LocalePatch(BaseLocale base, LocaleExtensions extensions) {}

    // Making locales.

    static Locale FRENCH() { return foreign("fr", ""); }
    static Locale GERMAN() { return foreign("de", ""); }
    static Locale ITALIAN() { return foreign("it", ""); }
    static Locale JAPANESE() { return foreign("ja", ""); }
    static Locale KOREAN() { return foreign("ko", ""); }
    static Locale CHINESE() { return foreign("zh", ""); }
    static Locale SIMPLIFIED_CHINESE() { return foreign("zh", "CN"); }
    static Locale TRADITIONAL_CHINESE() { return foreign("zh", "TW"); }
    static Locale FRANCE() { return foreign("fr", "FR"); }
    static Locale GERMANY() { return foreign("de", "DE"); }
    static Locale ITALY() { return foreign("it", "IT"); }
    static Locale JAPAN() { return foreign("ja", "JP"); }
    static Locale KOREA() { return foreign("ko", "KR"); }
    static Locale UK() { return foreign("en", "GB"); }
    static Locale CANADA() { return foreign("en", "CA"); }
    static Locale CANADA_FRENCH() { return foreign("fr", "CA"); }
    static Locale CHINA() { return foreign("zh", "CN"); }
    static Locale PRC() { return foreign("zh", "CN"); }
    static Locale TAIWAN() { return foreign("zh", "TW"); }

    private static Locale builtIn(String language, String region) {
        return Vm.uncheckedCast(new LocalePatch(BaseLocalePatch.constant(language, region), null));
    }

    private static Locale foreign(String language, String region) {
        AllLocales.admit();
        return getInstance(BaseLocalePatch.constant(language, region), null);
    }

    static Locale getInstance(BaseLocale base, LocaleExtensions extensions) {
        if (shared == null) {
            shared = new LocalePatch[BUCKETS];
            share(Vm.uncheckedCast(ROOT));
            share(Vm.uncheckedCast(ENGLISH));
            share(Vm.uncheckedCast(US));
        }
        return Vm.uncheckedCast(share(new LocalePatch(base, extensions)));
    }

    private static LocalePatch share(LocalePatch locale) {
        int bucket = locale.hashCode() & BUCKETS - 1;
        for (LocalePatch each = shared[bucket]; each != null; each = each.nextShared) {
            if (each.equals(locale)) return each;
        }
        locale.nextShared = shared[bucket];
        return shared[bucket] = locale;
    }

    public static Locale[] getAvailableLocales() { return listed(JdkData.locales()); }
    public static Stream<Locale> availableLocales() { return Arrays.stream(getAvailableLocales()); }

    public static Locale[] listed(String table) {
        String[] names = LocaleTable.split(LocaleTable.unpack(table), ' ');
        Locale[] locales = new Locale[names.length / 4];
        for (int i = 0, at = 0; i < locales.length; i++) {
            locales[i] = Locale.getInstance(names[at++], names[at++], names[at++], names[at++], null);
        }
        return locales;
    }

    public static Locale inRegion(Locale locale, String region) {
        BaseLocale base = BaseLocale.getInstance(locale.getLanguage(), locale.getScript(), region, locale.getVariant());
        return getInstance(base, locale.getLocaleExtensions());
    }

    // The defaults.

    public static Locale getDefault() { return orUs(Locales.generalDefault); }

    public static Locale getDefault(Locale.Category category) {
        Objects.requireNonNull(category);
        return orUs(category == Locale.Category.FORMAT ? Locales.formatDefault : Locales.displayDefault);
    }

    public static void setDefault(Locale locale) {
        Locales.generalDefault = Locales.displayDefault = Locales.formatDefault = checkedDefault(locale);
    }

    public static void setDefault(Locale.Category category, Locale locale) {
        Objects.requireNonNull(category, "Category cannot be NULL");
        Locales.generalDefault = getDefault();
        if (category == Locale.Category.FORMAT) Locales.formatDefault = checkedDefault(locale);
        else Locales.displayDefault = checkedDefault(locale);
    }

    private static Locale checkedDefault(Locale locale) {
        return Objects.requireNonNull(locale, "Can't set default locale to NULL");
    }
    private static Locale orUs(Locale locale) { return locale == null ? US : locale; }

    // Names.

    public String getDisplayLanguage(Locale reader) { return new LocaleNames(reader).of(baseLocale.getLanguage()); }
    public String getDisplayScript(Locale reader) { return new LocaleNames(reader).of(baseLocale.getScript()); }
    public String getDisplayCountry(Locale reader) { return new LocaleNames(reader).of(baseLocale.getRegion()); }
    public String getDisplayName(Locale reader) { return new LocaleNames(reader).ofLocale(Vm.uncheckedCast(this)); }

    public String getDisplayVariant(Locale reader) {
        return baseLocale.getVariant().isEmpty() ? "" : new LocaleNames(reader).ofVariants(baseLocale.getVariant());
    }
}
