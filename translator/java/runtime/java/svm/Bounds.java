package java.svm;

/** Range checks for strings and builders. The JDK reworded nearly all of these messages after release 17. */
public final class Bounds {
    public static final String INDEX = "Index 1 out of bounds for length 2";
    public static final String RANGE = "Range [1, 2) out of bounds for length 3";
    public static final String SPAN = "Range [1, 1 + 2) out of bounds for length 3";
    private static final String OLD_INDEX = "index 1, length 2";
    private static final String OLD_STRING_INDEX = "String index out of range: 1";
    private static final String OLD_BUILDER_RANGE = "start 1, end 2, length 3";

    private Bounds() {}

    // The hottest methods make their own test, and call these only to fail.

    /** Release 17 has other words for a string that is not all Latin-1. */
    public static RuntimeException badCharAt(int index, char[] chars) {
        return failure(Utf16.isLatin1(chars) ? OLD_STRING_INDEX : OLD_INDEX, INDEX, index, chars.length, 0);
    }

    public static RuntimeException badIndex(int index, int length) {
        return failure(OLD_INDEX, INDEX, index, length, 0);
    }

    /** Checks that there is a character before the index. */
    public static void before(int index, int length) {
        if (index > 0 && index <= length) return;
        throw failure(OLD_STRING_INDEX, INDEX, Jdk.feature() > 17 ? index - 1 : index, length, 0);
    }

    public static void range(int begin, int end, int length) {
        if (begin < 0 || begin > end || end > length)
            throw failure("begin 1, end 2, length 3", RANGE, begin, end, length);
    }

    public static void span(int offset, int count, int length) {
        if ((offset | count) < 0 || count > length - offset) {
            throw failure("offset 1, count 2, length 3", SPAN, offset, count, length);
        }
    }

    public static void builderRange(int start, int end, int length) {
        if (start < 0 || start > end || end > length) throw failure(OLD_BUILDER_RANGE, RANGE, start, end, length);
    }

    public static void insertionPoint(int offset, int length) {
        if (offset < 0 || offset > length) throw failure("offset 1, length 2", RANGE, offset, length, length);
    }

    // These throw a plain IndexOutOfBoundsException.

    public static void argumentRange(int start, int end, int length) {
        if (start >= 0 && start <= end && end <= length) return;
        throw new IndexOutOfBoundsException(
                Text.fill(Jdk.feature() > 17 ? RANGE : OLD_BUILDER_RANGE, start, end, length));
    }

    public static void countedRange(int start, int end, int length) {
        if (start >= 0 && start <= end && end <= length) return;
        throw new IndexOutOfBoundsException(Jdk.feature() > 17 ? Text.fill(RANGE, start, end, length) : null);
    }

    public static void buffer(int offset, int count, int length) {
        if ((offset | count | length) >= 0 && count <= length - offset) return;
        throw new IndexOutOfBoundsException(Text.fill(SPAN, offset, count, length));
    }

    private static RuntimeException failure(String older, String newer, int first, int second, int third) {
        return new StringIndexOutOfBoundsException(Text.fill(Jdk.feature() > 17 ? newer : older, first, second, third));
    }
}
