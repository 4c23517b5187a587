package java.io;

import java.nio.charset.Charset;
import java.svm.Bounds;
import java.svm.Encoding;
import java.svm.Vm;

/** Decodes whatever whole characters each read of the stream brings. */
public class InputStreamReader extends Reader {
    private static final int BUFFER_BYTES = 512;

    private final InputStream in;
    private final byte[] bytes = new byte[BUFFER_BYTES];
    private int pendingBytes;
    private char[] chars = {};
    private int position;
    private boolean closed;

    /** Null for UTF-8, so that only a program that names a charset links the others. */
    private Decoder decoder;

    private static final class Decoder {
        int encoding;

        Decoder(int encoding) { this.encoding = encoding; }

        /** How many of the bytes hold whole characters. */
        int whole(byte[] bytes, int count) {
            if (encoding == Encoding.UTF_8) return wholeUtf8(bytes, count);
            if (encoding < Encoding.UTF_16 || count < 2) return encoding < Encoding.UTF_16 ? count : 0;
            int high = bytes[(count & -2) - (encoding == Encoding.UTF_16LE ? 1 : 2)] & 0xFC;
            return (count & -2) - (high == 0xD8 ? 2 : 0);
        }

        String decode(byte[] bytes, int count) {
            String text = Encoding.decode(bytes, 0, count, encoding);
            // Only the start of a stream has a byte order mark.
            if (encoding == Encoding.UTF_16 && count > 0) {
                encoding = bytes[0] == -1 && bytes[1] == -2 ? Encoding.UTF_16LE : Encoding.UTF_16BE;
            }
            return text;
        }
    }

    public InputStreamReader(InputStream in) {
        super(in);
        this.in = in;
    }

    public InputStreamReader(InputStream in, String charset) throws UnsupportedEncodingException {
        this(in);
        decoder = new Decoder(Encoding.named(charset));
    }

    public InputStreamReader(InputStream in, Charset charset) {
        this(in);
        decoder = new Decoder(Encoding.of(charset));
    }

    public String getEncoding() { return decoder == null ? "UTF8" : Encoding.historicalName(decoder.encoding); }

    @Override
    public int read() throws IOException { return fill() ? chars[position++] : -1; }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        Bounds.buffer(offset, length, into.length);
        if (length == 0) return 0;
        if (!fill()) return -1;
        int count = Math.min(length, chars.length - position);
        Vm.copyChars(chars, position, into, offset, count);
        position += count;
        return count;
    }

    @Override
    public boolean ready() throws IOException { return position < chars.length || in.available() > 0; }

    @Override
    public void close() throws IOException {
        closed = true;
        in.close();
    }

    private boolean fill() throws IOException {
        if (closed) throw new IOException("Stream closed");
        while (position == chars.length) {
            int count = in.read(bytes, pendingBytes, bytes.length - pendingBytes);
            if (count < 0 && pendingBytes == 0) return false;
            int total = pendingBytes + Math.max(count, 0);
            int whole = count < 0 ? total : decoder == null ? wholeUtf8(bytes, total) : decoder.whole(bytes, total);
            chars = (decoder == null ? Encoding.decodeUtf8(bytes, 0, whole) : decoder.decode(bytes, whole)).value;
            position = 0;
            for (pendingBytes = 0; whole < total; ) bytes[pendingBytes++] = bytes[whole++];
        }
        return true;
    }

    private static int wholeUtf8(byte[] bytes, int count) {
        for (int back = 1; back <= 3 && back <= count && bytes[count - back] < 0; back++) {
            int lead = bytes[count - back] & 0xFF;
            if (lead >= 0xC0) return back < (lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4) ? count - back : count;
        }
        return count;
    }
}
