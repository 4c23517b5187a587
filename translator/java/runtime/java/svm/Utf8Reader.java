package java.svm;

import java.io.ConsoleInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** UTF-8. It takes from its stream what the JDK's reader would, and when, because a program may share the stream. */
public class Utf8Reader extends Reader {
    private final InputStream in;
    private final byte[] bytes;

    /** The bytes between these are still to be decoded. */
    private int position, limit;

    /** A single character may be half of a pair, so two are decoded, and the second is kept for the next read. */
    private final char[] pair = new char[2];

    private boolean hasSecond;
    private boolean closed;

    Utf8Reader(InputStream in) {
        this.in = in;
        bytes = new byte[ConsoleInputStream.bufferSizeFor(in)];
    }

    public String encodingName() { return closed ? null : "UTF8"; }

    @Override
    public int read() throws IOException {
        if (hasSecond) {
            hasSecond = false;
            return pair[1];
        }
        checkOpen();
        int count = decode(pair, 0, 2);
        hasSecond = count == 2;
        return count == 0 ? -1 : pair[0];
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
        checkOpen();
        if (offset < 0 || length > chars.length - offset || length < 0) throw new IndexOutOfBoundsException();
        if (length == 0) return 0;
        int at = offset, end = offset + length;
        if (hasSecond) {
            chars[at++] = (char) read();
            if (at == end || !ready()) return 1;
        }
        if (end - at > 1) {
            at = decode(chars, at, end);
        } else {
            int only = read();
            if (only >= 0) chars[at++] = (char) only;
        }
        return at == offset ? -1 : at - offset;
    }

    /** Gives the index after the last character. It waits for input only while it has none to give. */
    private int decode(char[] chars, int start, int end) throws IOException {
        int at = start;
        for (boolean ended = false; ; ended = !refill()) {
            while (position < limit && at < end) {
                if (bytes[position] >= 0) {
                    int count = Ascii.widen(bytes, position, chars, at, Math.min(limit - position, end - at));
                    position += count;
                    at += count;
                    continue;
                }
                int next = Utf8.sequence(bytes, position, limit);
                if (next < 0 && !ended) break;
                // Three good bytes of four are enough for the JDK to ask for room for a pair.
                if (end - at == 1 && next >= 0 && Utf8.sizeOf(next) >= 3 && (bytes[position] & 0xFF) >= 0xF0) return at;
                check(bytes[position], next);
                at = Utf16.put(next & Utf8.CODE_POINT, chars, at);
                position += Utf8.sizeOf(next);
            }
            if (at == end && position < limit) checkAhead(bytes, position, limit);
            if (ended || at == end || at > start && !isStreamReady()) return at;
        }
    }

    /** A strict reader throws if the sequence is malformed. */
    void check(byte first, int sequence) throws IOException {}

    /** The same, for bytes that there was no room to decode. */
    void checkAhead(byte[] bytes, int start, int end) throws IOException {}

    /** Says whether the stream had more. */
    private boolean refill() throws IOException {
        int kept = 0;
        while (position < limit) bytes[kept++] = bytes[position++];
        position = 0;
        limit = kept;
        int count = in.read(bytes, kept, bytes.length - kept);
        if (count == 0) throw new IOException("Underlying input stream returned zero bytes");
        if (count > 0) limit += count;
        return count > 0;
    }

    @Override
    public boolean ready() throws IOException {
        checkOpen();
        return hasSecond || position < limit || isStreamReady();
    }

    private boolean isStreamReady() {
        try {
            return in.available() > 0;
        } catch (IOException failure) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        if (closed) return;
        closed = true;
        in.close();
    }

    private void checkOpen() throws IOException {
        if (closed) throw new IOException("Stream closed");
    }
}
