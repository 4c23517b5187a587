package java.io;

/** The three standard streams, which are the only files that there are. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor();
    public static final FileDescriptor out = new FileDescriptor();
    public static final FileDescriptor err = new FileDescriptor();

    public boolean valid() { return this == in || this == out || this == err; }

    void require(boolean isRightKind) throws IOException {
        if (!isRightKind) throw new IOException(valid() ? "Bad file descriptor" : "Stream Closed");
    }
}
