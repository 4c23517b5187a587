package java.util.zip;

import java.svm.DirectMemory;
import java.svm.Patch;
import java.svm.Shadow;

/** Castagnoli's polynomial, with the code of CRC32. The JDK's own reads through Unsafe, which is slow here. */
@Patch(value = "java/util/zip/CRC32C", initializer = Patch.REPLACE)
final class CRC32CPatch {
    private static final Crc CHECK = new Crc(0x82F63B78);
    private static final boolean $assertionsDisabled = true;

    @Shadow
    private int crc;

    public void update(int value) { crc = CHECK.update(crc, value); }

    private static int updateBytes(int crc, byte[] bytes, int from, int to) {
        return CHECK.update(crc, bytes, from, to - from);
    }

    private static int updateDirectByteBuffer(int crc, long address, int from, int to) {
        return CHECK.update(crc, DirectMemory.blockOf(address), (int) address + from, to - from);
    }
}
