package java.util.stream;

import java.svm.Patch;

/** Every stream runs in sequence, which is one of the orders that a parallel one may take. */
@Patch("java/util/stream/AbstractPipeline")
final class AbstractPipelinePatch {
    public final boolean isParallel() { return false; }
}
