package java.nio;

import java.svm.Patch;

/** There is no memory outside the heap. */
@Patch("java/nio/ByteBuffer")
final class ByteBufferPatch {
    public static ByteBuffer allocateDirect(int capacity) {
        if (capacity < 0) throw Buffer.createCapacityException(capacity);
        return DirectByteBufferPatch.over(new byte[capacity]);
    }
}
