package java.util;

/** A locale is its names. Of the JDK's locale data there is only how numbers are punctuated, in java.svm.Punctuation. */
public final class Locale implements Cloneable, java.io.Serializable {
    public enum Category { DISPLAY, FORMAT }

    public static final Locale ROOT = new Locale("");
    public static final Locale ENGLISH = new Locale("en");
    public static final Locale FRENCH = new Locale("fr");
    public static final Locale GERMAN = new Locale("de");
    public static final Locale ITALIAN = new Locale("it");
    public static final Locale JAPANESE = new Locale("ja");
    public static final Locale KOREAN = new Locale("ko");
    public static final Locale CHINESE = new Locale("zh");
    public static final Locale US = new Locale("en", "US");
    public static final Locale UK = new Locale("en", "GB");
    public static final Locale CANADA = new Locale("en", "CA");
    public static final Locale CANADA_FRENCH = new Locale("fr", "CA");
    public static final Locale FRANCE = new Locale("fr", "FR");
    public static final Locale GERMANY = new Locale("de", "DE");
    public static final Locale ITALY = new Locale("it", "IT");
    public static final Locale JAPAN = new Locale("ja", "JP");
    public static final Locale KOREA = new Locale("ko", "KR");
    public static final Locale CHINA = new Locale("zh", "CN");
    public static final Locale TAIWAN = new Locale("zh", "TW");

    private static Locale chosen = US;

    private final String language;
    private final String country;
    private final String variant;

    public Locale(String language) { this(language, "", ""); }
    public Locale(String language, String country) { this(language, country, ""); }

    public Locale(String language, String country, String variant) {
        this.language = withCase(language, 'A', 'a');
        this.country = withCase(country, 'a', 'A');
        this.variant = Objects.requireNonNull(variant);
    }

    private static String withCase(String name, char from, char to) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= from && chars[i] < from + 26) chars[i] += to - from;
        }
        return new String(chars, true);
    }

    public static Locale of(String language) { return new Locale(language); }
    public static Locale of(String language, String country) { return new Locale(language, country); }
    public static Locale of(String language, String country, String variant) {
        return new Locale(language, country, variant);
    }

    public static Locale forLanguageTag(String tag) {
        int dash = tag.indexOf('-');
        return dash < 0 ? new Locale(tag.equals("und") ? "" : tag)
                        : new Locale(tag.substring(0, dash), tag.substring(dash + 1));
    }

    public static Locale getDefault() { return chosen; }
    public static Locale getDefault(Category category) { return chosen; }
    public static void setDefault(Locale locale) { chosen = Objects.requireNonNull(locale); }

    public static void setDefault(Category category, Locale locale) {
        if (category == Category.FORMAT) setDefault(locale);
    }

    public String getLanguage() { return language; }
    public String getCountry() { return country; }
    public String getVariant() { return variant; }
    public String getDisplayName() { return toString(); }
    public String getScript() { return ""; }
    public boolean hasExtensions() { return false; }
    public String getUnicodeLocaleType(String key) { return null; }
    public String toLanguageTag() {
        return (language.isEmpty() ? "und" : language) + (country.isEmpty() ? "" : "-" + country);
    }

    @Override
    public Object clone() { return this; }

    @Override
    public boolean equals(Object other) { return other instanceof Locale && toString().equals(other.toString()); }

    @Override
    public int hashCode() { return (language.hashCode() * 961 + country.hashCode()) * 31 + variant.hashCode(); }

    @Override
    public String toString() {
        return language + (country.isEmpty() && variant.isEmpty() ? "" : "_" + country)
                + (variant.isEmpty() ? "" : "_" + variant);
    }
}
