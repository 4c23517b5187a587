package java.util.stream;

import java.svm.Patch;
import java.svm.Shadow;

/** Every stream runs in sequence, which is one of the orders that a parallel one may take. */
@Patch("java/util/stream/AbstractPipeline")
final class AbstractPipelinePatch {
    @Shadow
    private AbstractPipelinePatch sourceStage;

    @Shadow
    private boolean parallel;

    /** Only the pipelines' own calls find this. A program calls through an interface, and finds PipelineHelper's. */
    private boolean isParallel() { return false; }

    final boolean wasMadeParallel() { return sourceStage.parallel; }
}
