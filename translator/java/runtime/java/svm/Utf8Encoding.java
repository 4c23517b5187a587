package java.svm;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.Supplier;

/** UTF-8, with none of the JDK's coders. */
final class Utf8Encoding extends Encoding {
    @Override
    public <T> T ifUtf8(T value, Supplier<T> other) { return value; }

    @Override
    public Charset charset() { return sun.nio.cs.UTF_8.INSTANCE; }

    @Override
    public byte[] encode(String text) { return Utf8.encode(text.value); }

    @Override
    public String decode(byte[] bytes, int offset, int count) {
        Bounds.span(offset, count, bytes.length);
        return Utf8.decode(bytes, offset, offset + count);
    }

    @Override
    public Reader reader(InputStream in) { return new Utf8Reader(in); }

    @Override
    public TextSink sink(OutputStream out) { return new Utf8Sink(out); }

    @Override
    public StrictEncoding strict() { return new StrictUtf8(); }
}
