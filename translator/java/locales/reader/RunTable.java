import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Cuts a property of code points into the runs that java.svm.Unicode describes, each as long as it can be. */
final class RunTable {
    private static final int PAGE_BITS = 11, KIND_BITS = 5, HEADER = 2;

    /** The last run also serves for numbers that are no code points, so some of those are included. */
    private static final int END = Character.MAX_CODE_POINT + 16;

    /** The value that a run gives to a code point. */
    interface Rule {
        int valueOf(int kind, char extra, int codePoint);
    }

    private static final int[] VALUES = new int[END];

    private RunTable() {}

    /** `extraOf` gives the extra for a run, from its kind and its first code point. It is null if runs have none. */
    static String of(IntUnaryOperator property, int kinds, Rule rule, IntBinaryOperator extraOf) {
        for (int c = 0; c < END; c++) VALUES[c] = property.applyAsInt(c);
        StringBuilder index = new StringBuilder(), runs = new StringBuilder(), extras = new StringBuilder();
        for (int start = 0, end = 0; start < END; start = end) {
            int best = 0;
            for (int kind = 0; kind < kinds && end < END; kind++) {
                char extra = extraOf == null ? 0 : (char) extraOf.applyAsInt(kind, start);
                int reach = start;
                while (reach < END && rule.valueOf(kind, extra, reach) == VALUES[reach]) reach++;
                if (reach <= end) continue;
                end = reach;
                best = kind;
            }
            if (end == start) throw new IllegalStateException("no run holds " + VALUES[start] + ", at " + start);
            while (index.length() <= start >> PAGE_BITS) index.append((char) runs.length());
            runs.append((char) (start << KIND_BITS | best));
            if (extraOf != null) extras.append((char) extraOf.applyAsInt(best, start));
        }
        StringBuilder table = new StringBuilder().append((char) runs.length()).append((char) index.length());
        index.append((char) runs.length());
        for (int page = 0; page < index.length(); page++) {
            table.append((char) (HEADER + index.length() + index.charAt(page)));
        }
        return table.append(runs).append(extras).toString();
    }
}
