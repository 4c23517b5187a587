package java.svm;

/**
 * Integers as text. Digits are taken from the negated value, because the least integer has no positive counterpart.
 * Nothing that handles an int uses long arithmetic, which a base machine has to emulate.
 */
public final class Text {
    private static final int WIDEST_INT = 11;

    private Text() {}

    public static String of(int value) {
        char[] chars = new char[width(value)];
        put(value, chars, chars.length);
        return new String(chars, true);
    }

    /** The number of characters in a decimal, its sign included. */
    public static int width(int value) {
        int width = value < 0 ? 2 : 1;
        while ((value /= 10) != 0) width++;
        return width;
    }

    /** Writes a decimal so that it ends just before {@code end}. */
    public static void put(int value, char[] chars, int end) {
        int rest = value < 0 ? value : -value;
        do {
            chars[--end] = (char) ('0' - rest % 10);
        } while ((rest /= 10) != 0);
        if (value < 0) chars[end - 1] = '-';
    }

    /** The template with the digits 1, 2 and 3 replaced by the numbers: the least code that builds a message. */
    public static String fill(String template, int first, int second, int third) {
        char[] chars = new char[template.value.length + 4 * WIDEST_INT];
        int count = 0;
        for (char c : template.value) {
            if (c < '1' || c > '3') {
                chars[count++] = c;
            } else {
                int value = c == '1' ? first : c == '2' ? second : third;
                put(value, chars, count += width(value));
            }
        }
        return slice(chars, 0, count);
    }

    /** The same with texts, for the digits 1 to 4. */
    public static String fill(String template, String first, String second, String third, String fourth) {
        char[] chars = template.value;
        String text = "";
        for (int start = 0, at = 0; ; at++) {
            int c = at == chars.length ? 0 : chars[at];
            if (c != 0 && (c < '1' || c > '4')) continue;
            text = text.concat(slice(chars, start, at - start));
            if (c == 0) return text;
            text = text.concat(c == '1' ? first : c == '2' ? second : c == '3' ? third : fourth);
            start = at + 1;
        }
    }

    /** A copy of a range that the caller has checked. */
    public static String slice(char[] chars, int start, int count) {
        char[] copy = new char[count];
        Vm.copyChars(chars, start, copy, 0, count);
        return new String(copy, true);
    }

    public static String of(long value) {
        return value == (int) value ? of((int) value) : of(value, 10);
    }

    public static String of(int value, int radix) {
        if (radix < 2 || radix > 36) radix = 10;
        char[] chars = new char[Integer.SIZE + 1];
        int start = chars.length;
        int rest = value < 0 ? value : -value;
        do {
            chars[--start] = digit(-(rest % radix));
        } while ((rest /= radix) != 0);
        if (value < 0) chars[--start] = '-';
        return slice(chars, start, chars.length - start);
    }

    /** Divides as a long only once for each group of digits that fits an int. */
    public static String of(long value, int radix) {
        if (value == (int) value) return of((int) value, radix);
        if (radix < 2 || radix > 36) radix = 10;
        int group = radix;
        for (int limit = Integer.MAX_VALUE / radix; group <= limit / radix; ) group *= radix;
        long high = value / group;
        int low = (int) (value - high * group);
        // Adding the group's size pads with zeros, behind a 1 that is dropped.
        char[] padded = of(group + (low < 0 ? -low : low), radix).value;
        return of(high, radix).concat(slice(padded, 1, padded.length - 1));
    }

    /** An unsigned int in a radix of 2 to the power {@code shift}. */
    public static String ofBits(int bits, int shift) {
        char[] chars = new char[Integer.SIZE];
        int start = chars.length;
        do {
            chars[--start] = digit(bits & ((1 << shift) - 1));
        } while ((bits >>>= shift) != 0);
        return slice(chars, start, chars.length - start);
    }

    /** An unsigned long in a radix of 2 to the power {@code shift}. */
    public static String ofBits(long bits, int shift) {
        char[] chars = new char[Long.SIZE];
        int start = chars.length;
        do {
            chars[--start] = digit((int) bits & ((1 << shift) - 1));
        } while ((bits >>>= shift) != 0);
        return slice(chars, start, chars.length - start);
    }

    /** Upper-case hexadecimal of at least the given width, for messages. */
    public static String hex(int bits, int width) {
        char[] chars = ofBits(bits, 4).value;
        for (int i = 0; i < chars.length; i++) {
            if (chars[i] >= 'a') chars[i] -= 'a' - 'A';
        }
        String text = new String(chars, true);
        while (text.value.length < width) text = "0".concat(text);
        return text;
    }

    private static char digit(int value) {
        return (char) (value < 10 ? '0' + value : 'a' - 10 + value);
    }
}
