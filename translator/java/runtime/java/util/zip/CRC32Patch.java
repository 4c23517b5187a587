package java.util.zip;

import java.svm.DirectMemory;
import java.svm.Patch;

/** The natives. The JDK keeps the remainder's complement. */
@Patch("java/util/zip/CRC32")
final class CRC32Patch {
    private static final Crc CHECK = new Crc(0xEDB88320);

    private static int update(int crc, int value) { return ~CHECK.update(~crc, value); }

    private static int updateBytes(int crc, byte[] bytes, int offset, int count) {
        return ~CHECK.update(~crc, bytes, offset, count);
    }

    private static int updateByteBuffer(int crc, long address, int offset, int count) {
        return updateBytes(crc, DirectMemory.blockOf(address), (int) address + offset, count);
    }
}
