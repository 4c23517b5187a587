import java.io.*;
import java.util.*;

/** Does random things to a few names, and to what it has opened. It takes a seed and a count. */
public class Operations extends Showing {
    static final String[] NAMES = {"a", "b", "c", "d", "d", "e", "..", ".", "link"};
    static final List<Closeable> opened = new ArrayList<>();
    static Random random;

    static int below(int limit) { return random.nextInt(limit); }
    static int size() { return below(8) == 0 ? below(20_000) : below(12); }
    static long distance() { return size() - 2; }

    /** Never above the working folder. */
    static File file() {
        String path = NAMES[below(6)];
        if (below(3) == 0) path += "/" + NAMES[below(NAMES.length)];
        return new File(below(12) == 0 ? "link" : path);
    }

    static byte[] bytes() {
        byte[] bytes = new byte[size()];
        random.nextBytes(bytes);
        return bytes;
    }

    static String read(int count, byte[] bytes) { return count + " #" + Arrays.hashCode(bytes); }

    public static void main(String[] args) {
        random = new Random(Long.parseLong(args[0]));
        for (int step = 0; step < Integer.parseInt(args[1]); step++) {
            int choice = below(60);
            if (choice < 16 || opened.isEmpty()) {
                File file = file();
                show(step + " " + choice % 16 + " " + file, () -> onName(choice % 16, file));
            } else {
                Closeable stream = opened.get(below(opened.size()));
                show(step + " " + choice % 11 + " " + stream.getClass().getSimpleName(),
                        () -> onStream(choice % 11, stream));
            }
        }
    }

    static boolean keep(Closeable stream) throws IOException {
        if (opened.size() == 6) opened.remove(0).close();
        return opened.add(stream);
    }

    static Object onName(int choice, File file) throws IOException {
        return switch (choice) {
            case 0, 1 -> keep(new FileInputStream(file));
            case 2, 3 -> keep(new FileOutputStream(file, below(3) > 0));
            case 4, 5 -> keep(new RandomAccessFile(file, below(4) == 0 ? "r" : "rw"));
            case 6 -> file.createNewFile();
            case 7 -> below(2) == 0 ? file.mkdir() : file.mkdirs();
            case 8, 9, 10 -> !file.getName().equals("link") && file.delete();
            case 11 -> {
                File other = file();
                yield other + " " + (!(file + "" + other).contains("link") && file.renameTo(other));
            }
            case 12 -> file.list();
            case 13 -> file.getCanonicalPath();
            case 14 -> file.setLastModified(size()) ? file.lastModified() : "unset";
            default -> file.exists() + " " + file.isDirectory() + " " + (file.isFile() ? file.length() : -1);
        };
    }

    static Object onStream(int choice, Closeable stream) throws IOException {
        byte[] bytes = bytes();
        int offset = below(2), length = bytes.length - below(3);
        if (choice == 0 && below(6) == 0) stream.close();
        if (stream instanceof FileInputStream in) {
            return switch (choice) {
                case 0, 1 -> in.read();
                case 2, 3 -> read(in.read(bytes, offset, length), bytes);
                case 4 -> in.skip(distance());
                case 5 -> in.available();
                case 6 -> read(0, in.readAllBytes());
                case 7 -> read(0, in.readNBytes(length));
                case 8 -> in.transferTo(OutputStream.nullOutputStream());
                case 9 -> in.getChannel().position(size()).position();
                default -> in.getFD().valid() && keep(new FileOutputStream(in.getFD()));
            };
        }
        if (stream instanceof FileOutputStream out) {
            if (choice < 3) out.write(length);
            else if (choice < 9) out.write(bytes, offset, length);
            return choice == 9 ? out.getChannel().position() : out.getFD().valid();
        }
        RandomAccessFile file = (RandomAccessFile) stream;
        switch (choice) {
            case 0, 1 -> file.seek(distance());
            case 2 -> file.setLength(distance());
            case 3 -> file.write(bytes, offset, length);
            case 4 -> file.writeLong(random.nextLong());
            case 5 -> file.readFully(bytes, offset, length);
            case 6 -> System.out.println(file.readInt());
            case 7 -> System.out.println(Objects.hashCode(file.readLine()));
            case 8 -> System.out.println(file.skipBytes(length));
            default -> {
                FileDescriptor shared = file.getFD();
                if (shared.valid()) keep(choice == 9 ? new FileInputStream(shared) : new FileOutputStream(shared));
            }
        }
        return file.getFilePointer() + " of " + read((int) file.length(), bytes);
    }
}
