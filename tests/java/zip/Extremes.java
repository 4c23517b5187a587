import java.io.*;
import java.util.jar.*;
import java.util.zip.*;

/** What the fuzzers do not come to. */
final class Extremes {
    static void round() throws IOException {
        File file = new File("many.zip");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(file)))) {
            // So many entries need the ZIP64 end of the directory.
            for (int i = 0; i < 66_000; i++) out.putNextEntry(empty("entry " + i));
        }
        try (ZipFile zip = new ZipFile(file)) {
            Dice.note(zip.size() + " " + zip.getEntry("entry 65999"));
        }
        byte[] text = "Manifest-Version: 1.0\nA: b\n c\n\nName: d\nE: f\n".getBytes();
        for (int i = 0; i < 20; i++) {
            InputStream damaged = new ByteArrayInputStream(Samples.damaged(text));
            Dice.attempt("manifest", () -> new Manifest(damaged).getEntries().size());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new JarOutputStream(bytes, new Manifest(new ByteArrayInputStream(text))).close();
        Archiving.describe(new JarInputStream(new ByteArrayInputStream(bytes.toByteArray())).getManifest());
        try {
            new ZipOutputStream(bytes).putNextEntry(empty("\ud83d\ude00\ud800"));
        } catch (IllegalArgumentException unpaired) {
            Dice.note(unpaired + " " + unpaired.getCause());
        }
    }

    private static ZipEntry empty(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(0);
        entry.setCrc(0);
        entry.setTime(1L << 40);
        return entry;
    }

    static void readSigned() throws IOException {
        try (JarOutputStream out = new JarOutputStream(new FileOutputStream("signed.jar"), new Manifest())) {
            out.putNextEntry(new ZipEntry("META-INF/OWNER.SF"));
            out.write("Signature-Version: 1.0\n".getBytes());
            out.putNextEntry(empty("a"));
        }
        for (boolean verifies : new boolean[] {false, true}) {
            try (JarFile jar = new JarFile("signed.jar", verifies)) {
                System.out.println(jar.size());
                System.out.println(jar.getInputStream(jar.getEntry("a")).read());
            } catch (UnsatisfiedLinkError refusal) {
                System.out.println(refusal.getMessage());
            }
            try (JarInputStream in = new JarInputStream(new FileInputStream("signed.jar"), verifies)) {
                System.out.println(in.getNextEntry());
            } catch (UnsatisfiedLinkError refusal) {
                System.out.println(refusal.getMessage());
            }
        }
    }

    static void repeatName() throws IOException {
        Dice.note(new Manifest(new ByteArrayInputStream("A: 1\nA: 2\n".getBytes())).getMainAttributes().getValue("A"));
    }
}
