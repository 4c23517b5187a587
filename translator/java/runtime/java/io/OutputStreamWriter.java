package java.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.svm.CoderSink;
import java.svm.Encoding;
import java.svm.TextSink;
import java.util.Objects;

/** Unlike the JDK's, it links no coders or buffers for UTF-8. */
public class OutputStreamWriter extends Writer {
    private final TextSink sink;

    public OutputStreamWriter(OutputStream out) { this(out, PrintStream.usualEncodingFor(out)); }

    public OutputStreamWriter(OutputStream out, Encoding encoding) {
        super(out);
        sink = encoding.sink(out);
    }

    public OutputStreamWriter(OutputStream out, TextSink sink) {
        super(out);
        this.sink = sink;
    }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        super(out);
        sink = Encoding.named(Objects.requireNonNull(charset, "charsetName")).sink(out);
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        super(out);
        sink = Encoding.of(Objects.requireNonNull(charset, "charset")).sink(out);
    }

    public OutputStreamWriter(OutputStream out, CharsetEncoder encoder) {
        super(out);
        sink = new CoderSink(out, Objects.requireNonNull(encoder, "charset encoder"));
    }

    public String getEncoding() { return sink.encodingName(); }

    @Override
    public void write(int c) throws IOException { sink.write(new char[] {(char) c}, 0, 1); }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException { sink.write(chars, offset, length); }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (length < 0) throw new IndexOutOfBoundsException();
        // The JDK's copies the text, and so fails as getChars does.
        boolean isOutside = text == null || offset < 0 || length > text.length() - offset;
        if (isOutside) text.getChars(offset, offset + length, new char[length], 0);
        sink.write(text.value, offset, length);
    }

    @Override
    public Writer append(CharSequence text) throws IOException {
        char[] chars = String.valueOf(text).value;
        sink.write(chars, 0, chars.length);
        return this;
    }

    @Override
    public void flush() throws IOException { sink.flush(); }

    @Override
    public void close() throws IOException { sink.close(); }
}
