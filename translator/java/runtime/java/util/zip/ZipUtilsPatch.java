package java.util.zip;

import java.nio.ByteBuffer;
import java.svm.CivilTime;
import java.svm.Computed;
import java.svm.Patch;
import java.svm.Vm;
import jdk.internal.access.JavaNioAccess;
import jdk.internal.access.SharedSecrets;
import jdk.internal.misc.Unsafe;

/** With no initialiser, a checksum links no buffers. Times are in UTC, and need nothing of java.time. */
@Patch(value = "java/util/zip/ZipUtils", initializer = Patch.REPLACE)
final class ZipUtilsPatch {
    private static final int FIRST_YEAR = 1980;

    @Computed
    private static Unsafe UNSAFE;

    @Computed
    static JavaNioAccess NIO_ACCESS;

    @Computed
    static ByteBuffer defaultBuf;

    static Unsafe UNSAFE() { return Unsafe.getUnsafe(); }
    static JavaNioAccess NIO_ACCESS() { return SharedSecrets.getJavaNioAccess(); }
    static void loadLibrary() {}

    /** Stands for no input. An empty buffer would link ByteBuffer into programs that have only arrays. */
    static ByteBuffer defaultBuf() { return null; }

    // A DOS time has, from the top, 7 bits of years since 1980, 4 of month, 5 of day, 5 of hour, 6 of minute, and 5 of
    // pairs of seconds. The JDK keeps the milliseconds that are left over above those.

    public static long dosToJavaTime(long packed) {
        int date = (int) packed >>> 16;
        int time = (int) packed & 0xFFFF;
        int year = FIRST_YEAR + (date >> 9);
        int second = 2 * (time & 31);
        return 1000 * CivilTime.epochSecond(year, date >> 5 & 15, date & 31, time >> 11, time >> 5 & 63, second);
    }

    static long javaToExtendedDosTime(long millis) {
        CivilTime at = new CivilTime(millis / 1000);
        if (at.year < FIRST_YEAR) return ZipEntry.DOSTIME_BEFORE_1980;
        int date = (int) at.year - FIRST_YEAR << 9 | at.month << 5 | at.day;
        return millis % 2000 << 32 | (date << 16 | at.hour << 11 | at.minute << 5 | at.second / 2) & 0xFFFFFFFFL;
    }

    static byte[] getBufferArray(ByteBuffer buffer) {
        return Vm.uncheckedCast(Vm.objectAt(Vm.read32(Vm.addressOf(buffer) + Vm.fieldOffset(ByteBuffer.class, "hb"))));
    }

    static int getBufferOffset(ByteBuffer buffer) {
        return Vm.read32(Vm.addressOf(buffer) + Vm.fieldOffset(ByteBuffer.class, "offset"));
    }
}
