package sun.util.locale;

import java.svm.AllLocales;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;

/** Needs no cache of soft references. Every locale is made here, so this is what links their data. */
@Patch(value = "sun/util/locale/BaseLocale", initializer = Patch.REPLACE)
public final class BaseLocalePatch {
    @Shadow
    private String language, script, region, variant;

    /** The names must be interned, because some releases compare them by identity. */
    private BaseLocalePatch(String language, String region) {
        this.language = language;
        this.region = region;
        script = variant = "";
    }

    /** For Locale's constants, whose names are literals. The caller decides whether data is needed. */
    public static BaseLocale constant(String language, String region) {
        return Vm.uncheckedCast(new BaseLocalePatch(language, region));
    }

    public static BaseLocale getInstance(String language, String script, String region, String variant) {
        AllLocales.admit();
        String current = convertOldISOCodes(LocaleUtils.toLowerString(orEmpty(language)));
        BaseLocalePatch made = new BaseLocalePatch(current.intern(), upperCase(orEmpty(region)).intern());
        made.script = LocaleUtils.toTitleString(orEmpty(script)).intern();
        made.variant = orEmpty(variant).intern();
        return Vm.uncheckedCast(made);
    }

    public static String convertOldISOCodes(String language) {
        return language.equals("iw") ? "he" : language.equals("in") ? "id" : language.equals("ji") ? "yi" : language;
    }

    /** No program sees this, and the JDK's would link a StringJoiner into all that have a Locale. */
    @Override
    public String toString() { return language; }

    /** Of ASCII letters only, so that it links no Unicode tables. */
    public static String upperCase(String name) { return LocaleUtils.toUpperString(name); }

    private static String orEmpty(String name) { return name == null ? "" : name; }
}
