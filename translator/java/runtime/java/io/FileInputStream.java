package java.io;

import java.nio.channels.FileChannel;
import java.svm.Jdk;
import java.svm.OpenFile;
import java.svm.Requests.Flag;
import java.util.Arrays;
import java.util.Objects;

/** Unlike the JDK's, it links nothing of files if it is only given FileDescriptor.in. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private FileChannel channel;
    private boolean wasExamined;

    public FileInputStream(String name) throws FileNotFoundException { this(new File(name)); }
    public FileInputStream(File file) throws FileNotFoundException { this(FileDescriptor.open(file, Flag.READABLE)); }
    public FileInputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public final FileDescriptor getFD() throws IOException { return descriptor; }

    public FileChannel getChannel() {
        return channel == null ? channel = descriptor.newChannel(true, false, this) : channel;
    }

    @Override
    public int read() throws IOException { return descriptor.openFile().read(); }

    @Override
    public int read(byte[] bytes) throws IOException { return descriptor.read(bytes, 0, bytes.length); }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return descriptor.read(bytes, offset, length);
    }

    /** Needs only one array, unless the file grows meanwhile. */
    @Override
    public byte[] readAllBytes() throws IOException {
        OpenFile file = examined();
        byte[] expected = new byte[file.isSeekable() ? file.available() : 0];
        int count = readNBytes(expected, 0, expected.length);
        byte[] rest = super.readAllBytes();
        if (count == expected.length && rest.length == 0) return expected;
        byte[] all = Arrays.copyOf(expected, count + rest.length);
        System.arraycopy(rest, 0, all, count, rest.length);
        return all;
    }

    @Override
    public byte[] readNBytes(int limit) throws IOException {
        if (limit == 0) return new byte[0];
        if (limit > 0) examined();
        return super.readNBytes(limit);
    }

    /** In a file it may go backwards, or beyond the end. */
    @Override
    public long skip(long count) throws IOException {
        OpenFile file = examined();
        if (!file.isSeekable()) return super.skip(count);
        file.seek(file.position() + count);
        return count;
    }

    @Override
    public int available() throws IOException { return descriptor.openFile().available(); }

    @Override
    public void close() throws IOException { descriptor.close(channel); }

    /** From JDK 24, a stream asks once what kind of file it has, and that fails in other words if it is closed. */
    private OpenFile examined() throws IOException {
        if (Jdk.feature() >= 24 && !wasExamined && !descriptor.valid()) throw new IOException("Bad file descriptor");
        wasExamined = true;
        return descriptor.openFile();
    }
}
