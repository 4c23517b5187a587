package java.util;

import java.svm.Fail;
import java.svm.JdkData;
import java.svm.LocaleTable;
import sun.util.locale.BaseLocalePatch;

/** What a reader of English calls a locale and its parts. The names in all other languages would take megabytes. */
final class LocaleNames {
    private static LocaleTable names, currencies;

    private final Locale reader;

    LocaleNames(Locale reader) { this.reader = Objects.requireNonNull(reader); }

    /** A language, script or region, or any other key of the table. What has no name goes by its code. */
    String of(String code) { return code.isEmpty() ? "" : nameOr(code, code); }

    String ofVariants(String variants) { return list(variantNames(variants)); }

    /** Empty if the currency goes by its code. */
    String ofCurrency(String code) {
        requireEnglish();
        if (currencies == null) currencies = new LocaleTable(JdkData.currencyNames());
        return currencies.get(reader, code);
    }

    String ofLocale(Locale locale) {
        List<String> parts = new ArrayList<>();
        for (String code : new String[] {locale.getLanguage(), locale.getScript(), locale.getCountry()}) {
            if (!code.isEmpty()) parts.add(of(code));
        }
        if (parts.isEmpty()) return ofVariants(locale.getVariant());
        parts.addAll(variantNames(locale.getVariant()));
        for (String attribute : locale.getUnicodeLocaleAttributes()) parts.add(ofKey(attribute));
        for (String key : locale.getUnicodeLocaleKeys()) parts.add(ofKeyword(key, locale.getUnicodeLocaleType(key)));
        String first = parts.remove(0);
        return parts.isEmpty() ? first : join("DisplayNamePattern", first, list(parts));
    }

    private List<String> variantNames(String variants) {
        List<String> all = new ArrayList<>();
        for (String each : LocaleTable.split(variants, '_')) {
            if (!each.isEmpty()) all.add(nameOr("%%" + each, each));
        }
        return all;
    }

    private String ofKey(String key) { return nameOr("key." + key, key); }

    private String ofKeyword(String key, String type) {
        String name = type.isEmpty() ? "" : nameOr("type." + key + "." + type, type);
        if (!name.equals(type)) return name;
        if (key.equals("tz")) Fail.unsupported("the name of a locale's time zone is not supported (locale data)");
        // The root locale has names only in the JDK's older data, which is not asked about these two.
        boolean hasNames = !reader.getLanguage().isEmpty();
        if (hasNames && key.equals("cu")) name = ofCurrency(BaseLocalePatch.upperCase(type));
        if (hasNames && key.equals("rg") && type.length() == 6 && type.endsWith("zzzz")) {
            name = nameOr(BaseLocalePatch.upperCase(type.substring(0, 2)), type);
        }
        return join("ListKeyTypePattern", ofKey(key), name.isEmpty() ? type : name);
    }

    private String list(List<String> parts) {
        String text = "";
        for (String each : parts) text = text.isEmpty() ? each : join("ListCompositionPattern", text, each);
        return text;
    }

    private String join(String pattern, String first, String second) {
        String[] around = LocaleTable.fields(of(pattern));
        return around[0] + first + around[1] + second + around[2];
    }

    private String nameOr(String key, String fallback) {
        requireEnglish();
        if (names == null) names = new LocaleTable(JdkData.localeNames());
        String name = names.get(reader, key);
        return name.isEmpty() ? fallback : name;
    }

    private void requireEnglish() {
        if (reader.getLanguage().isEmpty() || reader.getLanguage().equals("en")) return;
        Fail.unsupported("display names in " + reader + " are not supported, only in English (locale data)");
    }
}
