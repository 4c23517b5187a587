package java.io;

import java.svm.Console;

/** Only of FileDescriptor.out and FileDescriptor.err. */
public class FileOutputStream extends OutputStream {
    private final FileDescriptor descriptor;

    public FileOutputStream(FileDescriptor descriptor) { this.descriptor = descriptor; }

    @Override
    public void write(int value) throws IOException {
        descriptor.require(descriptor == FileDescriptor.out || descriptor == FileDescriptor.err);
        Console.writeByte(value, descriptor == FileDescriptor.err ? Console.ERROR : 0);
    }
}
