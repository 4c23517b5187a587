package java.svm;

import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;

/** {@link StrictUtf8} for the names in a zip file, whose errors are unchecked and tell the place. */
public final class Utf8Names {
    private Utf8Names() {}

    public static byte[] encode(String text) {
        char[] chars = text.value;
        for (int i = 0; i < chars.length; i++) {
            int codePoint = Utf16.at(chars, i, chars.length);
            if (codePoint > 0xFFFF) i++;
            else if (Utf16.isSurrogate(codePoint)) throw failure(i, 1, new UnmappableCharacterException(1));
        }
        return Utf8.encode(chars);
    }

    public static String decode(byte[] bytes, int offset, int count) {
        byte[] name = new byte[count];
        System.arraycopy(bytes, offset, name, 0, count);
        for (int at = 0; at < count; at++) {
            if (name[at] >= 0) continue;
            int sequence = Utf8.sequence(name, at, count);
            if (StrictUtf8.isMalformed(name[at], sequence)) {
                int length = StrictUtf8.blamed(name, at, sequence);
                // Where it blames one byte of a pair or a triple, the JDK tells the place of the second.
                boolean isSecond = length == 1 && name[at] >= (byte) 0xC2 && name[at] < (byte) 0xF0;
                throw failure(offset + at + (isSecond ? 1 : 0), length, new MalformedInputException(length));
            }
            at += Utf8.sizeOf(sequence) - 1;
        }
        return Utf8.decode(name, 0, count);
    }

    private static RuntimeException failure(int at, int length, Exception cause) {
        return new IllegalArgumentException(Text.fill("malformed input off : 1, length : 2", at, length, 0), cause);
    }
}
