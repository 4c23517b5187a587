package java.nio;

import java.svm.Patch;
import java.svm.Vm;

/** A mapping is a copy in the heap, so there is nothing to load, and none that has to be written back is made. */
@Patch("java/nio/MappedByteBuffer")
final class MappedByteBufferPatch {
    public final boolean isLoaded() { return true; }
    public final MappedByteBuffer load() { return Vm.uncheckedCast(this); }
    public final MappedByteBuffer force() { return Vm.uncheckedCast(this); }
    public final MappedByteBuffer force(int index, int length) { return Vm.uncheckedCast(this); }
}
