package java.svm;

/** Code points in arrays of characters. Callers check the indexes. An unpaired surrogate is a code point of its own. */
public final class Utf16 {
    public static final int HALF_MASK = 0xFC00;
    public static final int HIGH = 0xD800;
    public static final int LOW = 0xDC00;
    static final int PAIR_OFFSET = 0x10000 - (HIGH << 10) - LOW;

    private Utf16() {}

    public static boolean isSurrogate(int codePoint) {
        return (codePoint & ~0x7FF) == HIGH;
    }

    public static boolean isCodePoint(int value) {
        return value >= 0 && value <= Character.MAX_CODE_POINT;
    }

    /** The JDK stores such a string in bytes, and at times treats it differently. */
    public static boolean isLatin1(char[] chars) {
        for (char c : chars) {
            if (c > 0xFF) return false;
        }
        return true;
    }

    /** The index of the first surrogate that has no partner, or -1. */
    public static int firstUnpaired(char[] chars) {
        for (int i = 0; i < chars.length; i++) {
            if (!isSurrogate(chars[i])) continue;
            if (at(chars, i, chars.length) <= 0xFFFF) return i;
            i++;
        }
        return -1;
    }

    public static int at(char[] chars, int index, int end) {
        int c = chars[index];
        if ((c & HALF_MASK) != HIGH || ++index == end || (chars[index] & HALF_MASK) != LOW) return c;
        return (c << 10) + chars[index] + PAIR_OFFSET;
    }

    public static int before(char[] chars, int index) {
        int pair = index < 2 ? 0 : at(chars, index - 2, index);
        return pair > 0xFFFF ? pair : chars[index - 1];
    }

    public static int width(int codePoint) {
        return codePoint > 0xFFFF ? 2 : 1;
    }

    /** Stores a code point, and gives the index after it. */
    public static int put(int codePoint, char[] chars, int index) {
        if (codePoint > 0xFFFF) {
            chars[index++] = (char) (HIGH + (codePoint - 0x10000 >> 10));
            codePoint = LOW | codePoint & 0x3FF;
        }
        chars[index] = (char) codePoint;
        return index + 1;
    }

    public static String toString(int codePoint) {
        if (!isCodePoint(codePoint)) {
            throw new IllegalArgumentException("Not a valid Unicode code point: 0x".concat(Text.hex(codePoint, 1)));
        }
        char[] chars = new char[width(codePoint)];
        put(codePoint, chars, 0);
        return new String(chars, true);
    }

    public static char[] fromCodePoints(int[] codePoints, int offset, int count) {
        Bounds.span(offset, count, codePoints.length);
        int length = 0;
        for (int i = offset; i < offset + count; i++) {
            if (!isCodePoint(codePoints[i])) throw new IllegalArgumentException(Text.of(codePoints[i]));
            length += width(codePoints[i]);
        }
        char[] chars = new char[length];
        for (int at = 0; at < length; ) at = put(codePoints[offset++], chars, at);
        return chars;
    }

    public static int[] toCodePoints(char[] chars) {
        int[] codePoints = new int[count(chars, 0, chars.length)];
        for (int i = 0, index = 0; i < codePoints.length; i++) {
            index += width(codePoints[i] = at(chars, index, chars.length));
        }
        return codePoints;
    }

    public static int count(char[] chars, int start, int end) {
        int count = 0;
        for (; start < end; count++) start += width(at(chars, start, end));
        return count;
    }

    /** The index that lies a number of code points, which may be negative, from another. */
    public static int move(char[] chars, int length, int index, int distance) {
        if (index < 0 || index > length) throw new IndexOutOfBoundsException();
        for (; distance > 0 && index < length; distance--) index += width(at(chars, index, length));
        for (; distance < 0 && index > 0; distance++) index -= width(before(chars, index));
        if (distance != 0) throw new IndexOutOfBoundsException();
        return index;
    }
}
