package java.nio.charset;

import java.svm.Encoding;
import java.svm.Patch;
import java.svm.Shadow;

/** Knows the six standard charsets only, and so needs no providers. */
@Patch(value = "java/nio/charset/Charset", initializer = Patch.REPLACE)
abstract class CharsetPatch {
    @Shadow
    private String name;

    @Shadow
    private String[] aliases;

    protected CharsetPatch(String name, String[] aliases) {
        this.name = name;
        this.aliases = aliases == null ? new String[0] : aliases;
    }

    public static Charset defaultCharset() { return sun.nio.cs.UTF_8.INSTANCE; }
    public static boolean isSupported(String name) { return encodingOf(name) >= 0; }

    public static Charset forName(String name) {
        int encoding = encodingOf(name);
        if (encoding < 0) throw new UnsupportedCharsetException(name);
        return Encoding.charset(encoding);
    }

    public static Charset forName(String name, Charset fallback) {
        return Encoding.find(name) < 0 ? fallback : forName(name);
    }

    private static int encodingOf(String name) {
        if (name == null) throw new IllegalArgumentException("Null charset name");
        checkName(name);
        return Encoding.find(name);
    }

    @Shadow
    private static native void checkName(String name);
}
