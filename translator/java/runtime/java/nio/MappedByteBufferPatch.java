package java.nio;

import java.svm.Facts;
import java.svm.Mapping;
import java.svm.Patch;
import java.svm.Vm;

/** What is mapped is a copy in the heap, so there is nothing to load. */
@Patch("java/nio/MappedByteBuffer")
final class MappedByteBufferPatch {
    public final boolean isLoaded() { return true; }
    public final MappedByteBuffer load() { return Vm.uncheckedCast(this); }
    public final MappedByteBuffer force(int index, int length) { return force(); }

    public final MappedByteBuffer force() {
        MappedByteBuffer self = Vm.uncheckedCast(this);
        if (Facts.mapsFiles()) Mapping.force(self);
        return self;
    }
}
