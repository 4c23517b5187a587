package java.io;

/** Only of FileDescriptor.in. */
public class FileReader extends InputStreamReader {
    public FileReader(FileDescriptor descriptor) { super(new FileInputStream(descriptor)); }
}
