package java.svm;

import java.io.IOException;
import java.svm.Requests.Status;

/**
 * What a stream, its FileDescriptor and its channel share: a file on the host, or a device.
 *
 * <p>A failure is a plain IOException in Linux's words, as it is under `java`. Callers check their ranges, and that
 * the file is not closed, since each has its own exception for that. The methods here are those of a device, which has
 * no positions and no size.
 */
public abstract class OpenFile {
    /** Zero, or why it could not be opened. */
    public int status;

    /** Those of Requests.Flag that it was opened with. */
    public final int flags;

    public boolean isClosed;

    protected OpenFile(int flags) { this.flags = flags; }

    /** Look at its status. The path holds no zero, and the mode is for a file that is made. */
    public static OpenFile open(String path, int flags, int mode) {
        int device = Device.named(path);
        return device < 0 ? new HostFile(path, flags, mode) : new Device(device, flags);
    }

    /** Reads at the position, and advances it. Gives how many bytes came, or -1 at the end. The length is not 0. */
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    /** Writes them all at the position, or at the end if the file is for appending, and advances the position. */
    public abstract void write(byte[] bytes, int offset, int length) throws IOException;

    /** One byte, or -1 at the end. */
    public abstract int read() throws IOException;

    public abstract void write(int value) throws IOException;

    /** How many bytes can be read without waiting. */
    public abstract int available() throws IOException;

    /** As read, but it leaves the position alone. */
    public int readAt(long position, byte[] bytes, int offset, int length) throws IOException { throw unseekable(); }

    public void writeAt(long position, byte[] bytes, int offset, int length) throws IOException { throw unseekable(); }

    public boolean isSeekable() { return false; }

    public long position() throws IOException { throw unseekable(); }

    public void seek(long position) throws IOException { throw unseekable(); }

    public long size() throws IOException { return 0; }

    /** Cuts or extends the file, and leaves the position alone. */
    public void resize(long size) throws IOException { throw failure(Status.INVALID); }

    public void sync() throws IOException { throw failure(Status.INVALID); }

    /** Whether it is a folder, which can be opened for reading but not read. */
    public boolean isFolder() { return false; }

    /** Does nothing the second time. */
    public void close() throws IOException { isClosed = true; }

    static IOException failure(int status) { return new IOException(HostFiles.explain(status)); }

    private static IOException unseekable() { return new IOException("Illegal seek"); }
}
