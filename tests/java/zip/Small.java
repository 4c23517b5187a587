import java.io.*;
import java.util.zip.*;

/** GZIP and zip streams in memory, with so little data that any machine can do it. */
public class Small {
    public static void main(String[] args) throws IOException {
        byte[] text = "to be or not to be, that is the question: to be or not to be".getBytes();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text);
        }
        for (byte each : bytes.toByteArray()) System.out.print(each + " ");
        InputStream unpacked = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        System.out.println(new String(unpacked.readAllBytes()));

        bytes.reset();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("hamlet.txt");
            entry.setTime(1L << 40);
            out.putNextEntry(entry);
            out.write(text);
        }
        ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        System.out.println(bytes.size() + " " + in.getNextEntry() + ": " + new String(in.readAllBytes()));
    }
}
