package java.io;

import java.nio.charset.Charset;
import java.svm.Encoding;

/** Holds text back until it is flushed or there is a buffer's worth, as the JDK's does. */
public class OutputStreamWriter extends Writer {
    private static final int BUFFER_CHARS = 8192;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder();
    private boolean closed;

    /** Null for UTF-8, so that only a program that names a charset links the others. */
    private PrintStream.Encoder encoder;

    public OutputStreamWriter(OutputStream out) {
        super(out);
        this.out = out;
    }

    public OutputStreamWriter(OutputStream out, String charset) throws UnsupportedEncodingException {
        this(out);
        encoder = new PrintStream.Encoder(Encoding.named(charset));
    }

    public OutputStreamWriter(OutputStream out, Charset charset) {
        this(out);
        encoder = new PrintStream.Encoder(Encoding.of(charset));
    }

    public String getEncoding() { return encoder == null ? "UTF8" : Encoding.historicalName(encoder.encoding); }

    @Override
    public void write(int c) throws IOException { buffer().append((char) c); }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        buffer().append(chars, offset, length);
    }

    @Override
    public void write(String text, int offset, int length) throws IOException { write(text.value, offset, length); }

    @Override
    public void flush() throws IOException {
        flushBuffer();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        if (closed) return;
        try (out) {
            send(pending.length());
            out.flush();
        } finally {
            closed = true;
        }
    }

    /** Keeps a high surrogate until its partner comes. */
    void flushBuffer() throws IOException {
        if (closed) throw new IOException("Stream closed");
        int length = pending.length();
        send(length > 0 && Character.isHighSurrogate(pending.charAt(length - 1)) ? length - 1 : length);
    }

    private StringBuilder buffer() throws IOException {
        if (closed || pending.length() >= BUFFER_CHARS) flushBuffer();
        return pending;
    }

    private void send(int length) throws IOException {
        String text = pending.substring(0, length);
        pending.delete(0, length);
        byte[] bytes = encoder == null ? text.getBytes() : encoder.encode(text);
        if (bytes.length > 0) out.write(bytes, 0, bytes.length);
    }
}
