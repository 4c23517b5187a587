package java.io;

import java.util.Objects;

/** Only of FileDescriptor.in. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final InputStream console = new ConsoleInputStream();

    public FileInputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public final FileDescriptor getFD() throws IOException { return descriptor; }

    @Override
    public int read() throws IOException { return source().read(); }

    @Override
    public int read(byte[] bytes) throws IOException { return receive(bytes, 0, bytes.length); }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException { return receive(bytes, offset, length); }

    @Override
    public int available() throws IOException { return source().available(); }

    @Override
    public void close() throws IOException { descriptor.close(); }

    private int receive(byte[] bytes, int offset, int length) throws IOException {
        if (length > bytes.length - offset || (offset | length) < 0) throw new IndexOutOfBoundsException();
        return length == 0 ? 0 : source().read(bytes, offset, length);
    }

    private InputStream source() throws IOException {
        descriptor.require(descriptor == FileDescriptor.in);
        return console;
    }
}
