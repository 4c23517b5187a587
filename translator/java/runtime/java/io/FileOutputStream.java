package java.io;

import java.nio.channels.FileChannel;
import java.svm.Requests.Flag;
import java.util.Objects;

/** Unlike the JDK's, it links nothing of files if it is only given FileDescriptor.out or err. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;
    private FileChannel channel;

    public FileOutputStream(String name) throws FileNotFoundException { this(name, false); }
    public FileOutputStream(File file) throws FileNotFoundException { this(file, false); }

    public FileOutputStream(String name, boolean appends) throws FileNotFoundException {
        this(new File(name), appends);
    }

    public FileOutputStream(File file, boolean appends) throws FileNotFoundException {
        this(FileDescriptor.open(file, Flag.WRITABLE | Flag.CREATE | (appends ? Flag.APPEND : Flag.TRUNCATE)));
    }

    public FileOutputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public final FileDescriptor getFD() throws IOException { return descriptor; }

    public FileChannel getChannel() {
        return channel == null ? channel = descriptor.newChannel(false, true, this) : channel;
    }

    @Override
    public void write(int value) throws IOException { descriptor.openFile().write(value); }

    @Override
    public void write(byte[] bytes) throws IOException { descriptor.write(bytes, 0, bytes.length); }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        descriptor.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException { descriptor.close(channel); }
}
