import java.io.*;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.*;
import java.util.concurrent.TimeUnit;
import java.util.jar.*;
import java.util.zip.*;

/** Zip and jar streams: the bytes that are written, and what is read from them and from damaged copies. */
final class Archiving {
    private static final long YEAR = 31_556_952_000L;

    final boolean isJar = Dice.oneIn(3);
    final Charset charset = isJar || !Dice.oneIn(4) ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
    final List<String> names = new ArrayList<>();

    static void round() throws IOException {
        Archiving trial = new Archiving();
        byte[] archive = trial.write();
        Dice.attempt("read", () -> trial.read(archive));
        for (int i = 0; i < 6; i++) Dice.attempt("damaged", () -> trial.read(Samples.damaged(archive)));
        Dice.attempt("name", () -> new Archiving().read(withOddHeader()));
    }

    byte[] write() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = isJar ? new JarOutputStream(bytes) : new ZipOutputStream(bytes, charset)) {
            if (isJar && !Dice.oneIn(5)) writeManifest(out);
            if (Dice.oneIn(3)) out.setComment(Dice.joined(Dice.below(5), "note", " ", "\u00e9"));
            for (int count = Dice.below(6); count > 0; count--) {
                String name = name();
                if (Dice.oneIn(3)) out.setLevel(Dice.below(10));
                byte[] data = Samples.of(name.endsWith("/") ? 0 : Samples.size());
                if (names.contains(name)) Dice.attempt("twice", () -> put(out, new ZipEntry(name), data));
                else put(out, entry(name, data), data);
                names.add(name);
            }
        }
        Dice.note(Samples.brief(bytes.toByteArray()));
        return bytes.toByteArray();
    }

    private String name() {
        String wide = charset == StandardCharsets.UTF_8 ? "\u20ac\ud83d\ude00\ufffd" : "\u00ff";
        if (isJar && Dice.oneIn(2)) return Dice.pick("", "META-INF/versions/9/", "META-INF/versions/99/") + "a";
        return Dice.joined(1 + Dice.below(3), "a", "b.txt", "/", "caf\u00e9", wide);
    }

    private static Object put(ZipOutputStream out, ZipEntry entry, byte[] data) throws IOException {
        out.putNextEntry(entry);
        out.write(data);
        out.closeEntry();
        return entry.getCompressedSize();
    }

    /** JarOutputStream's own entry for it would have the time of day. */
    private static void writeManifest(ZipOutputStream out) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.putValue("Multi-Release", Dice.pick("true", "false"));
        main.putValue("Long-Value", Dice.joined(Dice.below(60), "word ", "\u20ac"));
        manifest.getEntries().put("a", new Attributes(main));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        put(out, entry(JarFile.MANIFEST_NAME, bytes.toByteArray()), bytes.toByteArray());
    }

    private static ZipEntry entry(String name, byte[] data) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(millis());
        if (Dice.oneIn(4)) entry.setTimeLocal(LocalDateTime.of(1970 + Dice.below(150), 2, 28, 23, 59, Dice.below(60)));
        if (Dice.oneIn(4)) entry.setLastModifiedTime(FileTime.fromMillis(millis()));
        if (Dice.oneIn(4)) entry.setLastAccessTime(FileTime.from(millis(), TimeUnit.MICROSECONDS));
        if (Dice.oneIn(4)) entry.setCreationTime(FileTime.from(millis() / 1000, TimeUnit.SECONDS));
        if (Dice.oneIn(4)) entry.setComment(Dice.joined(Dice.below(4), "about", "\u00e9"));
        if (Dice.oneIn(4)) entry.setExtra(new byte[] {77, 77, 2, 0, 1, 2});
        if (Dice.oneIn(3)) {
            CRC32 crc = new CRC32();
            crc.update(data);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(data.length);
            entry.setCrc(crc.getValue());
        }
        Dice.note(entry.getTime() + " " + entry.getLastModifiedTime());
        return entry;
    }

    /** Any time, or one at an end of what DOS and Unix times can hold. */
    private static long millis() {
        long edge = Dice.pick(0L, 315_532_800_000L, 1000L << 31, 4_036_608_000_000L, 4_102_444_800_000L);
        return Dice.oneIn(2) ? edge + Dice.pick(-1, 0, 1, 1999, 2000) : Dice.bits() % (Dice.pick(200, 3000) * YEAR);
    }

    /** A stored entry with any bits for a time, its sizes in a ZIP64 field, and a name that is seldom UTF-8. */
    private static byte[] withOddHeader() {
        ByteBuffer bytes = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
        int length = 1 + Dice.below(5);
        bytes.putInt(0x04034b50).putInt(45).putShort((short) 0).putInt((int) Dice.bits()).putInt(0).putLong(-1);
        bytes.putShort((short) length).putShort((short) 20);
        boolean isPlain = Dice.oneIn(3);
        for (int i = 0; i < length; i++) {
            int next = Dice.pick(65, 0x80, 0x90, 0xA0, 0xBF, 0xC0, 0xC3, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF);
            bytes.put((byte) (isPlain ? 'a' : next));
        }
        return bytes.putInt(0x100001).putLong(0).putLong(0).array();
    }

    private Object read(byte[] archive) throws IOException {
        InputStream bytes = new ByteArrayInputStream(archive);
        ZipInputStream in = isJar ? new JarInputStream(bytes, Dice.oneIn(2)) : new ZipInputStream(bytes, charset);
        try (in) {
            if (in instanceof JarInputStream jar) describe(jar.getManifest());
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; describe(entry)) {
                if (!Dice.oneIn(4)) Dice.note(Streaming.read(in));
            }
            return "end";
        } catch (ZipException failure) {
            Dice.note(failure.getCause());
            throw failure;
        }
    }

    static void describe(Manifest manifest) {
        if (manifest != null) Dice.note(manifest.getMainAttributes().entrySet() + " " + manifest.getEntries().keySet());
    }

    static void describe(ZipEntry entry) throws IOException {
        Dice.note(Arrays.asList(entry, entry.getMethod(), entry.getSize(), entry.getCompressedSize(), entry.getCrc()));
        Dice.note(Arrays.asList(entry.getTime(), entry.getComment(), Samples.brief(entry.getExtra())));
        Dice.note(Arrays.asList(entry.getLastModifiedTime(), entry.getLastAccessTime(), entry.getCreationTime()));
        Dice.attempt("local", entry::getTimeLocal);
        if (entry instanceof JarEntry jar) {
            Dice.note(Arrays.asList(jar.getRealName(), jar.getAttributes() != null));
            Dice.note(jar.getCertificates() == null && jar.getCodeSigners() == null);
        }
    }
}
