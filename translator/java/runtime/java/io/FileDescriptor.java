package java.io;

/** The three standard streams, which are the only files that there are. Closing one closes it for all who share it. */
public final class FileDescriptor {
    public static final FileDescriptor in = new FileDescriptor(true);
    public static final FileDescriptor out = new FileDescriptor(true);
    public static final FileDescriptor err = new FileDescriptor(true);

    boolean isOpen;

    public FileDescriptor() {}

    private FileDescriptor(boolean isOpen) { this.isOpen = isOpen; }

    public boolean valid() { return isOpen && (this != in || !ConsoleInputStream.closed); }

    void require(boolean isRightKind) throws IOException {
        if (!valid()) throw new IOException("Stream Closed");
        if (!isRightKind) throw new IOException("Bad file descriptor");
    }

    void close() {
        if (!isOpen) return;
        isOpen = false;
        if (this == in) ConsoleInputStream.closed = true;
        else ConsolePrinter.cutOff(this == out ? PrintStream.standardOutput : PrintStream.standardError);
    }
}
