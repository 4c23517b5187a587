package jdk.internal.util;

import java.svm.Patch;
import java.util.List;

/** Words a failed range check without Formatter. */
@Patch("jdk/internal/util/Preconditions")
final class PreconditionsPatch {
    private static String outOfBoundsMessage(String check, List<? extends Number> numbers) {
        String first = String.valueOf(numbers.get(0));
        String second = String.valueOf(numbers.get(1));
        if (numbers.size() == 2) return "Index " + first + " out of bounds for length " + second;
        String end = check.equals("checkFromIndexSize") ? first + " + " + second : second;
        return "Range [" + first + ", " + end + ") out of bounds for length " + numbers.get(2);
    }
}
