import java.util.zip.CRC32;

/** A program that uses nothing of the package but a checksum. */
public class Summed {
    public static void main(String[] args) {
        CRC32 crc = new CRC32();
        crc.update(new byte[] {'1', '2', '3', '4', '5', '6', '7', '8', '9'});
        System.out.println(crc.getValue());
    }
}
