package java.nio;

import java.svm.DirectMemory;
import java.svm.Jdk;
import java.svm.Patch;
import java.svm.Shadow;

/** Takes its memory from the heap. */
@Patch("java/nio/DirectByteBuffer")
final class DirectByteBufferPatch {
    /** The attachment, which every slice and view takes over. */
    @Shadow
    private Object att;

    @Shadow
    private DirectByteBufferPatch(long address, int capacity) {}

    @Shadow
    private DirectByteBufferPatch(long address, long capacity) {}

    static ByteBuffer over(byte[] block) {
        long address = DirectMemory.register(block);
        DirectByteBufferPatch buffer = Jdk.feature() < 21
                ? new DirectByteBufferPatch(address, block.length)
                : new DirectByteBufferPatch(address, (long) block.length);
        buffer.att = block;
        return (ByteBuffer) (Object) buffer;
    }
}
