package java.util.zip;

import java.svm.DirectMemory;
import java.svm.Patch;

/** The natives. */
@Patch("java/util/zip/Adler32")
final class Adler32Patch {
    private static int update(int adler, int value) { return Adler.update(adler, value); }

    private static int updateBytes(int adler, byte[] bytes, int offset, int count) {
        return Adler.update(adler, bytes, offset, count);
    }

    private static int updateByteBuffer(int adler, long address, int offset, int count) {
        return Adler.update(adler, DirectMemory.blockOf(address), (int) address + offset, count);
    }
}
