package java.svm;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;

/** UTF-8 with none of the JDK's coders, and with their exceptions. */
public final class StrictUtf8 implements StrictEncoding {
    @Override
    public byte[] encode(String text) throws CharacterCodingException {
        if (Utf16.firstUnpaired(text.value) >= 0) throw new UnmappableCharacterException(1);
        return Utf8.encode(text.value);
    }

    @Override
    public String decode(byte[] bytes) throws CharacterCodingException {
        int at = firstMalformed(bytes);
        if (at >= 0) throw new MalformedInputException(blamed(bytes, at));
        return Utf8.decode(bytes, 0, bytes.length);
    }

    /** The index of the first sequence that is malformed, or -1. */
    static int firstMalformed(byte[] bytes) {
        for (int at = 0; at < bytes.length; at++) {
            if (bytes[at] >= 0) continue;
            int sequence = Utf8.sequence(bytes, at, bytes.length);
            if (isMalformed(bytes[at], sequence)) return at;
            at += Utf8.sizeOf(sequence) - 1;
        }
        return -1;
    }

    /** U+FFFD can also stand for itself. */
    static boolean isMalformed(byte first, int sequence) {
        if ((sequence & Utf8.CODE_POINT) != Encoding.REPLACEMENT) return false;
        return first != (byte) 0xEF || Utf8.sizeOf(sequence) < 3;
    }

    /** Unlike its decoder, the JDK's String blames all the bytes that the first one calls for, if they are there. */
    static int blamed(byte[] bytes, int at) {
        int first = bytes[at] & 0xFF, left = bytes.length - at;
        int size = first < 0xE0 || first >= 0xF8 ? 1 : first < 0xF0 ? 3 : 4;
        return size <= left ? size : size == 3 && Utf8.sequence(bytes, at, bytes.length) >= 0 ? left : 1;
    }

    @Override
    public Reader reader(InputStream in) { return new StrictReader(in); }

    @Override
    public Writer writer(OutputStream out) { return new OutputStreamWriter(out, new StrictSink(out)); }

    private static final class StrictReader extends Utf8Reader {
        StrictReader(InputStream in) { super(in); }

        @Override
        void check(byte first, int sequence) throws IOException {
            if (isMalformed(first, sequence)) throw new MalformedInputException(Utf8.sizeOf(sequence));
        }

        /** Even with no room, the JDK sees a fault that comes before the last byte of a sequence. */
        @Override
        void checkAhead(byte[] bytes, int start, int end) throws IOException {
            int first = bytes[start] & 0xFF;
            if (first < 0x80) return;
            int sequence = Utf8.sequence(bytes, start, end);
            int seen = first < 0xC2 ? 1 : first < 0xE0 ? 0 : first < 0xF0 ? 1 : 2;
            if (sequence >= 0 && Utf8.sizeOf(sequence) <= seen) check(bytes[start], sequence);
        }
    }

    private static final class StrictSink extends Utf8Sink {
        StrictSink(OutputStream out) { super(out); }

        @Override
        int forUnpaired() throws IOException { throw new MalformedInputException(1); }
    }
}
