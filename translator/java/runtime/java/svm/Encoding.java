package java.svm;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetPatch;
import java.nio.charset.IllegalCharsetNameException;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A charset as strings and streams use it: whatever is malformed or unmappable is replaced. The JDK's coders and their
 * buffers would double a small image, so the commonest charsets have subclasses that do without them.
 *
 * <p>A method whose last parameter is a charset's name may have a twin that takes an Encoding there. Where the name is
 * a constant that one of the three methods below stands for, the translator calls the twin, and links no search by name.
 */
public abstract class Encoding {
    static final char REPLACEMENT = 0xFFFD;

    public static Encoding utf8() { return new Utf8Encoding(); }
    public static Encoding latin1() { return new NarrowEncoding(sun.nio.cs.ISO_8859_1.INSTANCE, 0x100); }
    public static Encoding ascii() { return new NarrowEncoding(sun.nio.cs.US_ASCII.INSTANCE, 0x80); }

    public static Encoding of(Charset charset) { return Vm.<CharsetPatch>uncheckedCast(charset).encoding(); }

    public static Encoding named(String name) throws UnsupportedEncodingException {
        try {
            Charset charset = Charsets.find(Objects.requireNonNull(name));
            if (charset != null) return of(charset);
        } catch (IllegalCharsetNameException illegal) {
            // To these callers it is only unknown.
        }
        throw new UnsupportedEncodingException(name);
    }

    /** A test that links the other's code only if the program has another charset. */
    public <T> T ifUtf8(T value, Supplier<T> other) { return other.get(); }

    public abstract Charset charset();
    public abstract byte[] encode(String text);
    public abstract String decode(byte[] bytes, int offset, int count);
    public abstract Reader reader(InputStream in);
    public abstract TextSink sink(OutputStream out);
    public abstract StrictEncoding strict();
}
