package java.io;

import java.svm.Console;
import java.util.Objects;

/** Only of FileDescriptor.out and FileDescriptor.err. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;

    public FileOutputStream(FileDescriptor descriptor) { this.descriptor = Objects.requireNonNull(descriptor); }

    public final FileDescriptor getFD() throws IOException { return descriptor; }

    @Override
    public void write(int value) throws IOException { Console.writeByte(value, consoleState()); }

    @Override
    public void write(byte[] bytes) throws IOException { send(bytes, 0, bytes.length); }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException { send(bytes, offset, length); }

    @Override
    public void close() throws IOException { descriptor.close(); }

    private void send(byte[] bytes, int offset, int length) throws IOException {
        if (length > bytes.length - offset || (offset | length) < 0) throw new IndexOutOfBoundsException();
        if (length > 0) Console.write(bytes, offset, length, consoleState());
    }

    private int consoleState() throws IOException {
        descriptor.require(descriptor != FileDescriptor.in);
        return descriptor == FileDescriptor.err ? Console.ERROR : 0;
    }
}
