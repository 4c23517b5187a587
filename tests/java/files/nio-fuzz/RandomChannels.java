import static java.nio.channels.FileChannel.MapMode.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.*;
import java.util.*;

/** Each round opens two channels, now and then of one file, and does what it likes with them. */
final class RandomChannels {
    private static int files;
    private static FileLock lock;

    /** For writing, from the start of the file of `mappedBy`. */
    private static MappedByteBuffer mapped;

    private static FileChannel mappedBy;

    static void round() throws IOException {
        Path path = newFile();
        lock = null;
        mapped = null;
        // What a transfer does where it overlaps itself is up to the system.
        boolean isShared = Dice.oneIn(3);
        try (FileChannel one = open(path); FileChannel other = open(isShared ? path : newFile())) {
            for (int i = 0; i < 14; i++) {
                int choice = Dice.below(isShared ? 23 : 27);
                boolean isFirst = !Dice.oneIn(4);
                Dice.attempt("" + choice, () -> isFirst ? step(choice, one, other) : step(choice, other, one));
            }
        }
    }

    static Path newFile() throws IOException { return Files.write(Path.of("file" + files++), bytes(size())); }

    static int size() { return Dice.oneIn(25) ? Dice.pick(8192, 65_536, 70_000) : Dice.below(20); }

    static byte[] bytes(int count) {
        byte[] bytes = new byte[count];
        new Random(Dice.bits()).nextBytes(bytes);
        return bytes;
    }

    static FileChannel open(Path path) throws IOException {
        int choice = Dice.below(10);
        Dice.note(choice);
        return switch (choice) {
            case 0 -> FileChannel.open(path);
            case 1 -> FileChannel.open(path, WRITE);
            case 2 -> FileChannel.open(path, APPEND);
            case 3 -> (FileChannel) Channels.newChannel(new FileInputStream(path.toFile()));
            case 4 -> new FileOutputStream(path.toFile(), Dice.oneIn(2)).getChannel();
            case 5 -> new RandomAccessFile(path.toFile(), Dice.pick("r", "rw")).getChannel();
            default -> FileChannel.open(path, READ, WRITE);
        };
    }

    static ByteBuffer buffer() {
        int size = size();
        ByteBuffer whole = Dice.oneIn(2) ? ByteBuffer.allocate(size + 3) : ByteBuffer.allocateDirect(size + 3);
        ByteBuffer part = whole.put(bytes(size + 3)).slice(1, size + 1).position(Dice.below(2));
        return Dice.oneIn(10) ? part.asReadOnlyBuffer() : part;
    }

    static String shown(Object result, ByteBuffer... buffers) {
        for (ByteBuffer each : buffers) result += " " + each.position() + "#" + each.duplicate().rewind().hashCode();
        return result.toString();
    }

    static ReadableByteChannel source() { return Channels.newChannel(new ByteArrayInputStream(bytes(size()))); }

    static long place() { return Dice.oneIn(15) ? -1 : Dice.below(25); }

    static Object step(int choice, FileChannel channel, FileChannel other) throws IOException {
        ByteBuffer buffer = buffer();
        ByteBuffer[] buffers = {buffer(), buffer, buffer()};
        ByteArrayOutputStream collected = new ByteArrayOutputStream();
        return switch (choice) {
            case 0 -> shown(channel.read(buffer), buffer);
            case 1 -> shown(channel.read(buffer, place()), buffer);
            case 2 -> shown(channel.read(buffers, Dice.around(1), Dice.around(2)), buffers);
            case 3 -> shown(channel.write(buffer), buffer);
            case 4 -> shown(channel.write(buffer, place()), buffer);
            case 5 -> shown(channel.write(buffers, Dice.around(1), Dice.around(2)), buffers);
            case 6 -> channel.position(place()).position();
            case 7, 8 -> channel.position() + " of " + channel.size();
            case 9 -> channel.truncate(place()).position();
            case 10 -> map(channel.map(Dice.pick(READ_ONLY, PRIVATE), place(), place()));
            case 11 -> describe(Dice.oneIn(2) ? channel.lock() : channel.tryLock(place(), place(), Dice.oneIn(2)));
            case 12 -> release();
            case 13 -> channel.transferTo(place(), place(), Channels.newChannel(collected))
                    + Arrays.toString(collected.toByteArray());
            case 14 -> channel.transferFrom(source(), place(), place());
            case 15 -> Channels.newInputStream(channel).readNBytes(size());
            case 16 -> new BufferedReader(Channels.newReader(channel, "ISO-8859-1")).readLine();
            case 17 -> print(channel);
            case 18 -> end(channel);
            case 19 -> mapForWriting(channel);
            case 20, 21, 22 -> useMapping();
            case 23, 24 -> channel.transferTo(place(), Dice.oneIn(3) ? Long.MAX_VALUE : place(), other);
            default -> channel.transferFrom(other, place(), Dice.oneIn(3) ? 100_000 : place());
        };
    }

    static Object map(MappedByteBuffer made) {
        if (!made.isReadOnly() && made.hasRemaining()) made.put((byte) 7);
        if (Dice.oneIn(3)) made.load().force();
        return shown(List.of(made.isReadOnly(), made.isDirect(), made.limit()), made);
    }

    static Object mapForWriting(FileChannel channel) throws IOException {
        if (mapped != null && channel != mappedBy) return "mapped already";
        MappedByteBuffer made = channel.map(READ_WRITE, 0, mapped == null ? size() : Dice.below(mapped.limit() + 1));
        if (mapped == null) mapped = made;
        mappedBy = channel;
        return map(made);
    }

    /** Beyond the end of the file, the system raises a signal. */
    static Object useMapping() throws IOException {
        int count = mapped == null ? 0 : (int) Math.min(mappedBy.size(), mapped.limit());
        if (count == 0) return "none";
        return mapped.put(Dice.below(count), (byte) Dice.below(256)).slice(0, count).hashCode();
    }

    static Object describe(FileLock taken) {
        lock = taken;
        return List.of(lock.position(), lock.size(), lock.isShared(), lock.isValid());
    }

    static Object release() throws IOException {
        if (lock == null) return "none";
        Dice.note(lock.isValid());
        lock.release();
        return lock.isValid();
    }

    static Object print(FileChannel channel) throws IOException {
        Channels.newWriter(channel, "UTF-8").append("é").flush();
        Channels.newOutputStream(channel).write('!');
        return channel.position();
    }

    static Object end(FileChannel channel) throws IOException {
        if (Dice.oneIn(4)) channel.close();
        if (!Dice.oneIn(4)) return channel.isOpen();
        Thread.currentThread().interrupt();
        try {
            channel.force(true);
            return "forced";
        } finally {
            Dice.note(Thread.interrupted() + " " + channel.isOpen());
        }
    }
}
