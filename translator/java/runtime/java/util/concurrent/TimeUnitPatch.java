package java.util.concurrent;

import java.svm.Patch;
import java.svm.Shadow;

/** In JDK 17 the switch of this conversion shares a table with one on ChronoUnit, and so links BigInteger. */
@Patch("java/util/concurrent/TimeUnit")
final class TimeUnitPatch {
    /** In nanoseconds. */
    @Shadow
    private long scale;

    @Shadow
    private static native long cvt(long duration, long toScale, long fromScale);

    public long convert(long duration, TimeUnitPatch unit) { return cvt(duration, scale, unit.scale); }
}
