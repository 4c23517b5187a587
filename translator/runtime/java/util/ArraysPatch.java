package java.util;

import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;

/** Copies arrays of objects without going through Class, which every growing collection would otherwise link. */
@Patch(value = "java/util/Arrays", initializer = Patch.REPLACE)
final class ArraysPatch {
    public static <T> T[] copyOf(T[] original, int length) {
        int available = original.length;
        if (length < 0) throw new NegativeArraySizeException(Text.of(length));
        T[] copy = Vm.newArrayLike(original, length);
        int count = length < available ? length : available;
        Vm.copy(Vm.addressOf(copy) + Vm.ELEMENTS, Vm.addressOf(original) + Vm.ELEMENTS, count * 4);
        return copy;
    }

    public static <T> T[] copyOfRange(T[] original, int from, int to) {
        int available = original.length - from;
        int length = to - from;
        if (length < 0) throw new IllegalArgumentException(Text.fill("1 > 2", from, to, 0));
        T[] copy = Vm.newArrayLike(original, length);
        System.arraycopy(original, from, copy, 0, length < available ? length : available);
        return copy;
    }
}
