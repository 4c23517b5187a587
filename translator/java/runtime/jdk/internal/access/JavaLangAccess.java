package jdk.internal.access;

import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.UnmappableCharacterException;
import java.svm.Ascii;
import java.svm.Utf8Names;

/** The JDK's back door into java.lang, cut down to what linked classes use. Names vary with the JDK's release. */
public interface JavaLangAccess {
    default Enum<?>[] getEnumConstantsShared(Class<?> type) { return (Enum<?>[]) type.enumConstants(); }

    default String join(String prefix, String suffix, String delimiter, String[] parts, int count) {
        StringBuilder result = new StringBuilder(prefix);
        for (int i = 0; i < count; i++) result.append(i == 0 ? "" : delimiter).append(parts[i]);
        return result.append(suffix).toNewString();
    }

    default String concat(String prefix, Object value, String suffix) { return prefix + value + suffix; }

    default String newStringNoRepl(byte[] bytes, Charset charset) { return new String(bytes, charset); }
    default String uncheckedNewStringNoRepl(byte[] bytes, Charset charset) { return new String(bytes, charset); }

    default String newStringUTF8NoRepl(byte[] bytes, int offset, int count) {
        return Utf8Names.decode(bytes, offset, count);
    }

    default byte[] getBytesUTF8NoRepl(String text) { return Utf8Names.encode(text); }

    default byte[] getBytesNoRepl(String text, Charset charset) throws CharacterCodingException {
        byte[] bytes = text.getBytes(charset);
        if (!new String(bytes, charset).equals(text)) throw new UnmappableCharacterException(1);
        return bytes;
    }

    default byte[] uncheckedGetBytesNoRepl(String text, Charset charset) throws CharacterCodingException {
        return getBytesNoRepl(text, charset);
    }

    /** No other thread can interrupt a channel's wait. */
    default void blockedOn(sun.nio.ch.Interruptible waiter) {}

    default int decodeASCII(byte[] from, int fromIndex, char[] to, int toIndex, int limit) {
        return Ascii.widen(from, fromIndex, to, toIndex, limit);
    }

    default int encodeASCII(char[] from, int fromIndex, byte[] to, int toIndex, int limit) {
        return Ascii.narrow(from, fromIndex, to, toIndex, limit);
    }

    default int uncheckedDecodeASCII(byte[] from, int fromIndex, char[] to, int toIndex, int limit) {
        return decodeASCII(from, fromIndex, to, toIndex, limit);
    }

    default int uncheckedEncodeASCII(char[] from, int fromIndex, byte[] to, int toIndex, int limit) {
        return encodeASCII(from, fromIndex, to, toIndex, limit);
    }

    // Each may answer with less than the truth, which sends its caller down the general path.

    default int countNonZeroAscii(String text) { return 0; }
    default int countPositives(byte[] bytes, int offset, int count) { return 0; }
    default int uncheckedCountPositives(byte[] bytes, int offset, int count) { return 0; }

    default void inflateBytesToChars(byte[] from, int fromIndex, char[] to, int toIndex, int count) {
        for (int i = 0; i < count; i++) to[toIndex + i] = (char) (from[fromIndex + i] & 0xFF);
    }

    default void uncheckedInflateBytesToChars(byte[] from, int fromIndex, char[] to, int toIndex, int count) {
        inflateBytesToChars(from, fromIndex, to, toIndex, count);
    }

    default char uncheckedGetUTF16Char(byte[] bytes, int index) {
        return (char) (bytes[2 * index] & 0xFF | bytes[2 * index + 1] << 8);
    }

    default void uncheckedPutCharUTF16(byte[] bytes, int index, int c) {
        bytes[2 * index] = (byte) c;
        bytes[2 * index + 1] = (byte) (c >> 8);
    }
}
