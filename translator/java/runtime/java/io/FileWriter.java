package java.io;

/** Only of FileDescriptor.out and FileDescriptor.err. */
public class FileWriter extends OutputStreamWriter {
    public FileWriter(FileDescriptor descriptor) { super(new FileOutputStream(descriptor)); }
}
