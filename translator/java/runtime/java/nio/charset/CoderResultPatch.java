package java.nio.charset;

import java.svm.Patch;
import java.svm.Shadow;

/** Keeps its errors in a chain, where the JDK's would link ConcurrentHashMap into every program that has a coder. */
@Patch("java/nio/charset/CoderResult")
final class CoderResultPatch {
    private static final int MALFORMED = 2;
    private static final int UNMAPPABLE = 3;

    private static CoderResultPatch newest;
    private CoderResultPatch older;

    @Shadow
    private int type;

    @Shadow
    private int length;

    @Shadow
    private CoderResultPatch(int type, int length) {}

    public static CoderResultPatch malformedForLength(int length) { return error(MALFORMED, length); }
    public static CoderResultPatch unmappableForLength(int length) { return error(UNMAPPABLE, length); }

    /** Programs compare results by identity, so each is made once. */
    private static CoderResultPatch error(int type, int length) {
        if (length <= 0) throw new IllegalArgumentException("Non-positive length");
        for (CoderResultPatch known = newest; known != null; known = known.older) {
            if (known.type == type && known.length == length) return known;
        }
        CoderResultPatch made = new CoderResultPatch(type, length);
        made.older = newest;
        return newest = made;
    }
}
