package java.svm;

import java.nio.charset.Charset;

/** ISO-8859-1 and US-ASCII, in which each character below a limit is one byte of the same value. */
final class NarrowEncoding extends CoderEncoding {
    private final int limit;

    NarrowEncoding(Charset charset, int limit) {
        super(charset);
        this.limit = limit;
    }

    @Override
    public byte[] encode(String text) {
        char[] chars = text.value;
        byte[] bytes = new byte[Utf16.count(chars, 0, chars.length)];
        for (int i = 0, index = 0; i < bytes.length; i++) {
            int codePoint = Utf16.at(chars, index, chars.length);
            bytes[i] = (byte) (codePoint < limit ? codePoint : '?');
            index += Utf16.width(codePoint);
        }
        return bytes;
    }

    @Override
    public String decode(byte[] bytes, int offset, int count) {
        Bounds.span(offset, count, bytes.length);
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            int value = bytes[offset + i] & 0xFF;
            chars[i] = value < limit ? (char) value : REPLACEMENT;
        }
        return new String(chars, true);
    }
}
