package java.io;

import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.svm.Encoding;
import java.svm.Utf8Reader;
import java.util.Objects;
import sun.nio.cs.StreamDecoder;

/** Unlike the JDK's, it links no coders or buffers for UTF-8. */
public class InputStreamReader extends Reader {
    private final Reader decoded;

    public InputStreamReader(InputStream in) { this(in, Encoding.utf8()); }

    public InputStreamReader(InputStream in, Encoding encoding) {
        super(in);
        decoded = encoding.reader(in);
    }

    public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
        super(in);
        decoded = Encoding.named(Objects.requireNonNull(charset, "charsetName")).reader(in);
    }

    public InputStreamReader(InputStream in, Charset charset) {
        super(in);
        decoded = Encoding.of(Objects.requireNonNull(charset, "charset")).reader(in);
    }

    public InputStreamReader(InputStream in, CharsetDecoder decoder) {
        super(in);
        decoded = StreamDecoder.forInputStreamReader(in, in, Objects.requireNonNull(decoder, "charset decoder"));
    }

    public String getEncoding() {
        return decoded instanceof Utf8Reader own ? own.encodingName() : ((StreamDecoder) decoded).getEncoding();
    }

    @Override
    public int read() throws IOException { return decoded.read(); }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        return decoded.read(chars, offset, length);
    }

    @Override
    public int read(CharBuffer target) throws IOException { return decoded.read(target); }

    @Override
    public boolean ready() throws IOException { return decoded.ready(); }

    @Override
    public void close() throws IOException { decoded.close(); }
}
