package java.lang;

import java.svm.Bounds;
import java.util.Objects;
import java.util.stream.IntStream;

/** Characters that can be read by index. */
public interface CharSequence {
    int length();

    char charAt(int index);

    CharSequence subSequence(int start, int end);

    @Override
    String toString();

    default boolean isEmpty() { return length() == 0; }

    default IntStream chars() { return CharSpliterator.stream(this, false); }

    default IntStream codePoints() { return CharSpliterator.stream(this, true); }

    default void getChars(int begin, int end, char[] target, int targetBegin) {
        Bounds.countedRange(begin, end, length());
        Objects.checkIndex(targetBegin, target.length - (end - begin) + 1);
        while (begin < end) target[targetBegin++] = charAt(begin++);
    }

    @SuppressWarnings("unchecked")
    static int compare(CharSequence left, CharSequence right) {
        boolean isSameClass = left.getClass() == right.getClass();
        if (left == right) return 0;
        if (isSameClass && left instanceof Comparable) return ((Comparable<Object>) left).compareTo(right);
        char[] leftChars = Chars.of(left);
        char[] rightChars = Chars.of(right);
        return Chars.compare(leftChars, leftChars.length, rightChars, rightChars.length);
    }
}
