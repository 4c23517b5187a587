package java.nio;

import java.svm.Patch;

/** Compares a byte at a time. */
@Patch("java/nio/BufferMismatch")
final class BufferMismatchPatch {
    static int mismatch(ByteBuffer a, int aAt, ByteBuffer b, int bAt, int count) {
        for (int i = 0; i < count; i++) {
            if (a.get(aAt + i) != b.get(bAt + i)) return i;
        }
        return -1;
    }

    static int mismatch(CharBuffer a, int aAt, CharBuffer b, int bAt, int count) {
        for (int i = 0; i < count; i++) {
            if (a.get(aAt + i) != b.get(bAt + i)) return i;
        }
        return -1;
    }
}
