package java.svm;

import java.nio.charset.MalformedInputException;
import java.nio.charset.UnmappableCharacterException;

/** {@link StrictUtf8} for the names in a zip file, whose errors are unchecked and tell the place. */
public final class Utf8Names {
    private Utf8Names() {}

    public static byte[] encode(String text) {
        int at = Utf16.firstUnpaired(text.value);
        if (at >= 0) throw failure(at, 1, new UnmappableCharacterException(1));
        return Utf8.encode(text.value);
    }

    public static String decode(byte[] bytes, int offset, int count) {
        byte[] name = new byte[count];
        System.arraycopy(bytes, offset, name, 0, count);
        int at = StrictUtf8.firstMalformed(name);
        if (at < 0) return Utf8.decode(name, 0, count);
        int length = StrictUtf8.blamed(name, at);
        // Where it blames one byte of a pair or a triple, the JDK tells the place of the second.
        boolean isSecond = length == 1 && name[at] >= (byte) 0xC2 && name[at] < (byte) 0xF0;
        throw failure(offset + at + (isSecond ? 1 : 0), length, new MalformedInputException(length));
    }

    private static RuntimeException failure(int at, int length, Exception cause) {
        return new IllegalArgumentException(Text.fill("malformed input off : 1, length : 2", at, length, 0), cause);
    }
}
