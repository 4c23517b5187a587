package java.svm;

import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The six charsets that every Java has. Each is an int, so that UTF-8 alone links neither Charset nor the rest. */
public final class Encoding {
    public static final int UTF_8 = 0;
    public static final int ISO_8859_1 = 1;
    public static final int US_ASCII = 2;
    public static final int UTF_16 = 3;
    public static final int UTF_16BE = 4;
    public static final int UTF_16LE = 5;
    static final char REPLACEMENT = 0xFFFD;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Encoding() {}

    /** The encoding with this name or common alias, in either case; -1 if there is none. */
    public static int find(String name) {
        char[] chars = name.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'a' && chars[i] <= 'z') chars[i] -= 'a' - 'A';
        }
        return switch (new String(chars, true)) {
            case "UTF-8", "UTF8" -> UTF_8;
            case "ISO-8859-1", "ISO8859-1", "ISO8859_1", "ISO_8859_1", "ISO_8859-1", "8859_1", "LATIN1", "L1" -> ISO_8859_1;
            case "US-ASCII", "ASCII", "US" -> US_ASCII;
            case "UTF-16", "UTF16", "UTF_16", "UNICODE", "UNICODEBIG" -> UTF_16;
            case "UTF-16BE", "UTF_16BE", "UNICODEBIGUNMARKED" -> UTF_16BE;
            case "UTF-16LE", "UTF_16LE", "UNICODELITTLEUNMARKED" -> UTF_16LE;
            default -> -1;
        };
    }

    public static int named(String name) throws UnsupportedEncodingException {
        int encoding = find(name);
        if (encoding < 0) throw new UnsupportedEncodingException(name);
        return encoding;
    }

    public static int of(Charset charset) {
        int encoding = find(charset.name());
        if (encoding < 0) throw new UnsupportedOperationException("Unsupported charset: ".concat(charset.name()));
        return encoding;
    }

    public static Charset charset(int encoding) {
        return switch (encoding) {
            case ISO_8859_1 -> StandardCharsets.ISO_8859_1;
            case US_ASCII -> StandardCharsets.US_ASCII;
            case UTF_16 -> StandardCharsets.UTF_16;
            case UTF_16BE -> StandardCharsets.UTF_16BE;
            case UTF_16LE -> StandardCharsets.UTF_16LE;
            default -> StandardCharsets.UTF_8;
        };
    }

    /** As streams report it. */
    public static String historicalName(int encoding) {
        return new String[] {"UTF8", "ISO8859_1", "ASCII", "UTF-16", "UnicodeBigUnmarked", "UnicodeLittleUnmarked"}[encoding];
    }

    public static byte[] encodeUtf8(String text) {
        return Utf8.encode(text.value);
    }

    public static String decodeUtf8(byte[] bytes, int offset, int count) {
        Bounds.span(offset, count, bytes.length);
        return Utf8.decode(bytes, offset, offset + count);
    }

    public static byte[] encode(String text, int encoding) {
        if (encoding == UTF_8) return encodeUtf8(text);
        if (encoding == UTF_16 && !text.isEmpty()) text = String.valueOf(BYTE_ORDER_MARK).concat(text);
        int[] codePoints = Utf16.toCodePoints(text.value);
        if (encoding >= UTF_16) return encodeUtf16(codePoints, encoding == UTF_16LE ? 1 : 0);
        int limit = encoding == US_ASCII ? 0x80 : 0x100;
        byte[] bytes = new byte[codePoints.length];
        for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) (codePoints[i] < limit ? codePoints[i] : '?');
        return bytes;
    }

    /** {@code high} is the place of the high byte in each pair. */
    private static byte[] encodeUtf16(int[] codePoints, int high) {
        for (int i = 0; i < codePoints.length; i++) {
            if (Utf16.isSurrogate(codePoints[i])) codePoints[i] = REPLACEMENT;
        }
        char[] chars = Utf16.fromCodePoints(codePoints, 0, codePoints.length);
        byte[] bytes = new byte[chars.length * 2];
        for (int i = 0; i < chars.length; i++) {
            bytes[2 * i + high] = (byte) (chars[i] >> 8);
            bytes[2 * i + 1 - high] = (byte) chars[i];
        }
        return bytes;
    }

    public static String decode(byte[] bytes, int offset, int count, int encoding) {
        if (encoding == UTF_8) return decodeUtf8(bytes, offset, count);
        Bounds.span(offset, count, bytes.length);
        if (encoding >= UTF_16) return decodeUtf16(bytes, offset, offset + count, encoding);
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) {
            byte b = bytes[offset + i];
            chars[i] = b < 0 && encoding == US_ASCII ? REPLACEMENT : (char) (b & 0xFF);
        }
        return new String(chars, true);
    }

    private static String decodeUtf16(byte[] bytes, int at, int end, int encoding) {
        int high = encoding == UTF_16LE ? 1 : 0;
        if (encoding == UTF_16 && end - at >= 2) {
            if (unit(bytes, at, 1) == BYTE_ORDER_MARK) high = 1;
            if (unit(bytes, at, high) == BYTE_ORDER_MARK) at += 2;
        }
        StringBuilder text = new StringBuilder();
        while (at < end) {
            char first = end - at < 2 ? REPLACEMENT : unit(bytes, at, high);
            at += 2;
            if ((first & Utf16.HALF_MASK) == Utf16.HIGH) {
                // The JDK drops the unit after a high surrogate even when it is no partner.
                char second = end - at < 2 ? REPLACEMENT : unit(bytes, at, high);
                at += 2;
                if ((second & Utf16.HALF_MASK) == Utf16.LOW) text.append(first).append(second);
                else text.append(REPLACEMENT);
            } else {
                text.append(Utf16.isSurrogate(first) ? REPLACEMENT : first);
            }
        }
        return text.toString();
    }

    private static char unit(byte[] bytes, int at, int high) {
        return (char) (bytes[at + high] << 8 | bytes[at + 1 - high] & 0xFF);
    }
}
