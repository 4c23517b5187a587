package java.io;

/** Only of FileDescriptor.in. */
public class FileInputStream extends InputStream {
    private final FileDescriptor descriptor;
    private final InputStream console = new ConsoleInputStream();

    public FileInputStream(FileDescriptor descriptor) { this.descriptor = descriptor; }

    private InputStream source() throws IOException {
        descriptor.require(descriptor == FileDescriptor.in);
        return console;
    }

    @Override
    public int read() throws IOException { return source().read(); }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        return source().read(bytes, offset, length);
    }

    @Override
    public void close() throws IOException { console.close(); }
}
