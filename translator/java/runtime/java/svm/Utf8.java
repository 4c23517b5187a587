package java.svm;

/** UTF-8, with the JDK's replacements for what is malformed. */
final class Utf8 {
    private static final int SIZE_SHIFT = 24;
    static final int CODE_POINT = (1 << SIZE_SHIFT) - 1;

    private Utf8() {}

    /** The bytes of a code point beyond ASCII, the first one lowest. None of them is zero. */
    static int pack(int codePoint) {
        int bytes = 0;
        int room = 0x40;
        do {
            bytes = (bytes | 0x80 | codePoint & 0x3F) << 8;
            codePoint >>= 6;
            room >>= 1;
        } while (codePoint >= room);
        return bytes | 0x100 - room * 2 | codePoint;
    }

    static byte[] encode(char[] chars) {
        int size = encode(chars, null);
        byte[] bytes = new byte[size];
        encode(chars, bytes);
        return bytes;
    }

    /** Counts the bytes, and stores them if there is an array. */
    private static int encode(char[] chars, byte[] bytes) {
        int count = 0;
        for (int i = 0; i < chars.length; i++) {
            int packed = chars[i];
            if (packed >= 0x80) {
                int codePoint = Utf16.at(chars, i, chars.length);
                if (codePoint > 0xFFFF) i++;
                packed = Utf16.isSurrogate(codePoint) ? '?' : pack(codePoint);
            }
            do {
                if (bytes != null) bytes[count] = (byte) packed;
                count++;
            } while ((packed >>>= 8) != 0);
        }
        return count;
    }

    static String decode(byte[] bytes, int at, int end) {
        char[] chars = new char[end - at];
        int count = 0;
        while (at < end) {
            int next = bytes[at];
            if (next >= 0) {
                chars[count++] = (char) next;
                at++;
            } else {
                next = sequence(bytes, at, end);
                count = Utf16.put(next & CODE_POINT, chars, count);
                at += sizeOf(next);
            }
        }
        return Text.slice(chars, 0, count);
    }

    /**
     * Reads the sequence that starts with a byte beyond ASCII. The result holds its code point and its size, and is
     * negative if the end cut it short. Each longest start of a sequence that goes wrong stands for U+FFFD, and so does
     * an encoded surrogate.
     */
    static int sequence(byte[] bytes, int start, int end) {
        int at = start;
        int c = bytes[at++] & 0xFF;
        int missing = c < 0xC2 || c > 0xF4 ? -1 : c < 0xE0 ? 1 : c < 0xF0 ? 2 : 3;
        // The second byte's range rules out overlong forms, and anything beyond U+10FFFF.
        int least = c == 0xE0 ? 0xA0 : c == 0xF0 ? 0x90 : 0x80;
        int most = c == 0xF4 ? 0x8F : 0xBF;
        c &= 0x3F >> missing;
        for (; missing > 0 && at < end; missing--, at++, least = 0x80, most = 0xBF) {
            int next = bytes[at] & 0xFF;
            if (next < least || next > most) break;
            c = c << 6 | next & 0x3F;
        }
        if (missing != 0 || Utf16.isSurrogate(c)) c = Encoding.REPLACEMENT;
        return (missing > 0 && at == end ? Integer.MIN_VALUE : 0) | at - start << SIZE_SHIFT | c;
    }

    static int sizeOf(int sequence) { return sequence >> SIZE_SHIFT & 7; }
}
