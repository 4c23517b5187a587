package java.nio.charset;

import java.svm.Computed;

/** Makes each charset when it is first read, so that a program links only those that it names. */
public final class StandardCharsets {
    @Computed
    public static Charset US_ASCII, ISO_8859_1, UTF_8, UTF_16, UTF_16BE, UTF_16LE, UTF_32, UTF_32BE, UTF_32LE;

    private static Charset utf16, utf16be, utf16le, utf32, utf32be, utf32le;

    private StandardCharsets() {}

    static Charset US_ASCII() { return sun.nio.cs.US_ASCII.INSTANCE; }
    static Charset ISO_8859_1() { return sun.nio.cs.ISO_8859_1.INSTANCE; }
    static Charset UTF_8() { return sun.nio.cs.UTF_8.INSTANCE; }
    static Charset UTF_16() { return utf16 == null ? utf16 = new sun.nio.cs.UTF_16() : utf16; }
    static Charset UTF_16BE() { return utf16be == null ? utf16be = new sun.nio.cs.UTF_16BE() : utf16be; }
    static Charset UTF_16LE() { return utf16le == null ? utf16le = new sun.nio.cs.UTF_16LE() : utf16le; }
    static Charset UTF_32() { return utf32 == null ? utf32 = new sun.nio.cs.UTF_32() : utf32; }
    static Charset UTF_32BE() { return utf32be == null ? utf32be = new sun.nio.cs.UTF_32BE() : utf32be; }
    static Charset UTF_32LE() { return utf32le == null ? utf32le = new sun.nio.cs.UTF_32LE() : utf32le; }
}
