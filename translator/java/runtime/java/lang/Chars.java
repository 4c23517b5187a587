package java.lang;

import java.svm.Bounds;
import java.svm.Utf16;
import java.svm.Vm;

/** Searching and comparing, for strings and builders alike: each is the start of an array of characters. */
final class Chars {
    private Chars() {}

    /** A sequence's characters, which the caller must not change. */
    static char[] of(CharSequence text) {
        if (text instanceof String string) return string.value;
        char[] chars = new char[text.length()];
        for (int i = 0; i < chars.length; i++) chars[i] = text.charAt(i);
        return chars;
    }

    /** The first {@code count} characters, in a new array of the given length. */
    static char[] resized(char[] chars, int count, int length) {
        char[] copy = new char[length];
        Vm.copyChars(chars, 0, copy, 0, count);
        return copy;
    }

    /** Bytes as the low halves of characters. */
    static char[] widened(byte[] bytes, int highByte, int offset, int count) {
        Bounds.span(offset, count, bytes.length);
        char[] chars = new char[count];
        for (int i = 0; i < count; i++) chars[i] = (char) (highByte << 8 | bytes[offset + i] & 0xFF);
        return chars;
    }

    static int compare(char[] left, int leftCount, char[] right, int rightCount) {
        int shared = leftCount < rightCount ? leftCount : rightCount;
        for (int i = 0; i < shared; i++) {
            int difference = left[i] - right[i];
            if (difference != 0) return difference;
        }
        return leftCount - rightCount;
    }

    static boolean match(char[] left, int leftAt, char[] right, int rightAt, int count) {
        for (int end = leftAt + count; leftAt < end; leftAt++, rightAt++) {
            if (left[leftAt] != right[rightAt]) return false;
        }
        return true;
    }

    static int indexOf(char[] chars, int end, int codePoint, int from) {
        boolean paired = codePoint > 0xFFFF;
        for (int i = from < 0 ? 0 : from; i < end; i++) {
            if ((paired ? Utf16.at(chars, i, end) : chars[i]) == codePoint) return i;
        }
        return -1;
    }

    static int lastIndexOf(char[] chars, int codePoint, int from) {
        boolean paired = codePoint > 0xFFFF;
        for (int i = from < chars.length ? from : chars.length - 1; i >= 0; i--) {
            if ((paired ? Utf16.at(chars, i, chars.length) : chars[i]) == codePoint) return i;
        }
        return -1;
    }

    static int indexOf(char[] chars, int end, char[] wanted, int from) {
        int last = end - wanted.length;
        for (int at = from < 0 ? 0 : from > end ? end : from; at <= last; at++) {
            int matched = 0;
            while (matched < wanted.length && chars[at + matched] == wanted[matched]) matched++;
            if (matched == wanted.length) return at;
        }
        return -1;
    }

    static int lastIndexOf(char[] chars, int end, char[] wanted, int from) {
        int last = end - wanted.length;
        for (int at = from > last ? last : from; at >= 0; at--) {
            int matched = 0;
            while (matched < wanted.length && chars[at + matched] == wanted[matched]) matched++;
            if (matched == wanted.length) return at;
        }
        return -1;
    }
}
