package java.util.stream;

import java.svm.Patch;

/** See AbstractPipelinePatch, whose target is this one's only subclass. */
@Patch("java/util/stream/PipelineHelper")
final class PipelineHelperPatch {
    public final boolean isParallel() { return ((AbstractPipelinePatch) (Object) this).wasMadeParallel(); }
}
