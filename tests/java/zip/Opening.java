import java.io.*;
import java.util.*;
import java.util.jar.*;
import java.util.zip.*;

/** ZipFile and JarFile, on sound and on damaged files. */
final class Opening {
    static void round() throws IOException {
        Archiving source = new Archiving();
        byte[] archive = source.write();
        File file = new File("archive.zip");
        for (int i = 0; i < 6; i++) {
            try (OutputStream out = new FileOutputStream(file)) {
                // A program may come before the archive, as it does in one that unpacks itself.
                out.write(new byte[Dice.pick(0, 0, 0, 9)]);
                out.write(i == 0 ? archive : reversed(Samples.damaged(reversed(archive))));
            }
            Dice.attempt("open", () -> read(source, file));
            Dice.note(file.delete());
        }
        file.createNewFile();
        String name = Dice.pick("", ".", "absent.zip", "archive.zip", "archive.zip/within", "a\0");
        Dice.attempt("unfit", () -> new ZipFile(new File(name), Dice.pick(0, 1, 1, 1, 1, 4)));
    }

    /** So that most of the damage is to the directory, which is at the end. */
    private static byte[] reversed(byte[] bytes) {
        byte[] result = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) result[i] = bytes[bytes.length - 1 - i];
        return result;
    }

    private static Object read(Archiving source, File file) throws IOException {
        int mode = ZipFile.OPEN_READ | (Dice.oneIn(5) ? ZipFile.OPEN_DELETE : 0);
        ZipFile zip = source.isJar
                ? new JarFile(file, Dice.oneIn(2), mode, Dice.pick(JarFile.baseVersion(), JarFile.runtimeVersion()))
                : new ZipFile(file, mode, source.charset);
        InputStream unread = null;
        try (zip) {
            Dice.note(zip.size() + " " + zip.getComment() + " " + zip.stream().map(ZipEntry::getName).toList());
            if (zip instanceof JarFile jar) {
                Archiving.describe(jar.getManifest());
                Dice.note(jar.getVersion() + " " + jar.versionedStream().map(JarEntry::getRealName).toList());
            }
            for (String name : source.names) Dice.note(zip.getEntry(name.substring(0, name.length() - Dice.below(2))));
            Dice.note(zip.getEntry("\ud800"));
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Archiving.describe(entry);
                Dice.attempt("read", () -> Streaming.read(zip.getInputStream(entry)));
                unread = zip.getInputStream(entry);
            }
        }
        Dice.attempt("closed", zip::size);
        return unread == null ? "empty" : unread.read();
    }
}
