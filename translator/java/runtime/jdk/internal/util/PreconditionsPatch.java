package jdk.internal.util;

import java.svm.Bounds;
import java.svm.Computed;
import java.svm.Patch;
import java.svm.Text;
import java.svm.Vm;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Words a failed range check without Formatter, and without the lists of boxes that the JDK passes to a "formatter".
 * Every formatter that a program can reach is made here, and is given the whole message.
 */
@Patch(value = "jdk/internal/util/Preconditions", initializer = Patch.REPLACE)
final class PreconditionsPatch {
    @Computed
    public static BiFunction<?, ?, ?> AIOOBE_FORMATTER, IOOBE_FORMATTER, SIOOBE_FORMATTER;

    static BiFunction<String, ?, ?> IOOBE_FORMATTER() { return null; }

    static BiFunction<String, ?, ?> AIOOBE_FORMATTER() {
        return (text, none) -> new ArrayIndexOutOfBoundsException(text);
    }

    static BiFunction<String, ?, ?> SIOOBE_FORMATTER() {
        return (text, none) -> new StringIndexOutOfBoundsException(text);
    }

    public static BiFunction<String, ?, ?> outOfBoundsExceptionFormatter(Function<String, ?> maker) {
        return (text, none) -> maker.apply(text);
    }

    private static RuntimeException outOfBoundsCheckIndex(BiFunction<String, ?, ?> maker, int index, int length) {
        return failure(maker, Text.fill(Bounds.INDEX, index, length, 0));
    }

    private static RuntimeException outOfBoundsCheckFromToIndex(
            BiFunction<String, ?, ?> maker, int from, int to, int length) {
        return failure(maker, Text.fill(Bounds.RANGE, from, to, length));
    }

    private static RuntimeException outOfBoundsCheckFromIndexSize(
            BiFunction<String, ?, ?> maker, int from, int size, int length) {
        return failure(maker, Text.fill(Bounds.SPAN, from, size, length));
    }

    private static RuntimeException outOfBoundsCheckIndex(BiFunction<String, ?, ?> maker, long index, long length) {
        return failure(maker, "Index " + index + " out of bounds for length " + length);
    }

    private static RuntimeException outOfBoundsCheckFromToIndex(
            BiFunction<String, ?, ?> maker, long from, long to, long length) {
        return failure(maker, "Range [" + from + ", " + to + ") out of bounds for length " + length);
    }

    private static RuntimeException outOfBoundsCheckFromIndexSize(
            BiFunction<String, ?, ?> maker, long from, long size, long length) {
        return failure(maker, "Range [" + from + ", " + from + " + " + size + ") out of bounds for length " + length);
    }

    private static RuntimeException failure(BiFunction<String, ?, ?> maker, String text) {
        return maker == null ? new IndexOutOfBoundsException(text) : Vm.uncheckedCast(maker.apply(text, null));
    }
}
