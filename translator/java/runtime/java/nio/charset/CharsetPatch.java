package java.nio.charset;

import java.svm.Charsets;
import java.svm.CoderEncoding;
import java.svm.Encoding;
import java.svm.Patch;
import java.svm.Shadow;
import java.util.SortedMap;

/** Finds charsets among those that are linked, and so needs no providers. */
@Patch(value = "java/nio/charset/Charset", initializer = Patch.REPLACE)
public abstract class CharsetPatch {
    @Shadow
    private String name;

    @Shadow
    private String[] aliases;

    protected CharsetPatch(String name, String[] aliases) {
        this.name = name;
        this.aliases = aliases == null ? new String[0] : aliases.clone();
        checkName(name);
        for (String alias : this.aliases) checkName(alias);
    }

    @Shadow
    private static native void checkName(String name);

    /** For Charsets, which cannot see the private method. */
    public static void requireLegal(String name) { checkName(name); }

    /** No program can name the type of the result, so none can override this. */
    public Encoding encoding() { return new CoderEncoding((Charset) (Object) this); }

    /** Any HashMap can reach this. A name is ASCII, and so needs no tables of case. */
    public final int compareTo(CharsetPatch other) {
        for (int i = 0; i < name.length() && i < other.name.length(); i++) {
            int difference = lowerCase(name.charAt(i)) - lowerCase(other.name.charAt(i));
            if (difference != 0) return difference;
        }
        return name.length() - other.name.length();
    }

    private static int lowerCase(char c) { return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c; }

    public static Charset defaultCharset() { return sun.nio.cs.UTF_8.INSTANCE; }
    public static SortedMap<String, Charset> availableCharsets() { return Charsets.all(); }
    public static boolean isSupported(String name) { return Charsets.exists(name); }
    public static Charset forName(Encoding encoding) { return encoding.charset(); }

    public static Charset forName(String name) {
        Charset charset = Charsets.find(name);
        if (charset == null) throw new UnsupportedCharsetException(name);
        return charset;
    }

    public static Charset forName(String name, Charset fallback) {
        try {
            return Charsets.exists(name) ? Charsets.find(name) : fallback;
        } catch (IllegalCharsetNameException illegal) {
            return fallback;
        }
    }
}
