package java.util;

import java.svm.Bounds;
import java.svm.Patch;
import java.svm.Text;

/** Every list access checks an index, so the check is one call. */
@Patch("java/util/Objects")
final class ObjectsPatch {
    public static int checkIndex(int index, int length) {
        if (index >= 0 && index < length) return index;
        throw new IndexOutOfBoundsException(Text.fill(Bounds.INDEX, index, length, 0));
    }

    public static int checkFromToIndex(int from, int to, int length) {
        if (from >= 0 && from <= to && to <= length) return from;
        throw new IndexOutOfBoundsException(Text.fill(Bounds.RANGE, from, to, length));
    }

    public static int checkFromIndexSize(int from, int size, int length) {
        Bounds.buffer(from, size, length);
        return from;
    }
}
