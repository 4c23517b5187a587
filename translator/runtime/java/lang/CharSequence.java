package java.lang;

import java.svm.Bounds;
import java.svm.Utf16;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Characters that can be read by index. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() { return length() == 0; }

    default IntStream chars() { return IntStream.range(0, length()).map(this::charAt); }

    default IntStream codePoints() { return Arrays.stream(Utf16.toCodePoints(Chars.of(this))); }

    default void getChars(int begin, int end, char[] target, int targetBegin) {
        Bounds.countedRange(begin, end, length());
        Bounds.buffer(targetBegin, end - begin, target.length);
        while (begin < end) target[targetBegin++] = charAt(begin++);
    }

    static int compare(CharSequence left, CharSequence right) {
        char[] leftChars = Chars.of(left);
        char[] rightChars = Chars.of(right);
        return Chars.compare(leftChars, leftChars.length, rightChars, rightChars.length);
    }
}
