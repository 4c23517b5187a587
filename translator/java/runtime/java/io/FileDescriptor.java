package java.io;

import java.nio.channels.FileChannel;
import java.svm.Computed;
import java.svm.HostFile;
import java.svm.HostFiles;
import java.svm.OpenFile;
import java.svm.Requests.Flag;
import java.svm.Requests.Handle;
import java.svm.Requests.Status;
import java.svm.Vm;
import sun.nio.ch.HostFileChannel;

/** An open file, or one of the three standard streams. Closing one closes it for all who share it. */
public final class FileDescriptor {
    @Computed
    public static FileDescriptor in, out, err;

    private static FileDescriptor input, output, errors;

    final OpenFile file;

    /** By one of its streams, as against never having been open. */
    private boolean wasClosed;

    /** Never valid. */
    public FileDescriptor() {
        this(new StandardStream(Handle.INPUT, 0));
        file.isClosed = true;
    }

    private FileDescriptor(OpenFile file) { this.file = file; }

    static FileDescriptor in() { return input == null ? input = standard(Handle.INPUT, Flag.READABLE) : input; }
    static FileDescriptor out() { return output == null ? output = standard(Handle.OUTPUT, Flag.WRITABLE) : output; }
    static FileDescriptor err() { return errors == null ? errors = standard(Handle.ERRORS, Flag.WRITABLE) : errors; }

    private static FileDescriptor standard(int handle, int flags) {
        return new FileDescriptor(new StandardStream(handle, flags));
    }

    /** The flags are those of Requests.Flag. */
    static FileDescriptor open(File name, int flags) throws FileNotFoundException {
        String path = name.getPath();
        if (path.indexOf(0) >= 0) throw new FileNotFoundException("Invalid file path");
        OpenFile file = OpenFile.open(path, flags, HostFiles.FILE_MODE);
        int status = file.status;
        if (status == Status.OK) {
            if (!file.isFolder()) return new FileDescriptor(file);
            HostFiles.close(Vm.<HostFile>uncheckedCast(file).handle);
            status = Status.IS_A_FOLDER;
        }
        throw new FileNotFoundException(path.concat(" (").concat(HostFiles.explain(status)).concat(")"));
    }

    public boolean valid() { return !file.isClosed && (this != input || !ConsoleInputStream.closed); }

    public void sync() throws SyncFailedException {
        try {
            openFile().sync();
        } catch (IOException failure) {
            throw new SyncFailedException("sync failed");
        }
    }

    OpenFile openFile() throws IOException {
        if (!valid()) throw new IOException("Stream Closed");
        return file;
    }

    int read(byte[] bytes, int offset, int length) throws IOException {
        return isEmpty(bytes, offset, length) ? 0 : openFile().read(bytes, offset, length);
    }

    void write(byte[] bytes, int offset, int length) throws IOException {
        if (!isEmpty(bytes, offset, length)) openFile().write(bytes, offset, length);
    }

    FileChannel newChannel(boolean reads, boolean writes, Closeable owner) {
        FileChannel channel = HostFileChannel.open(file, reads, writes, owner);
        try {
            if (wasClosed) channel.close();
        } catch (IOException failure) {
            throw new InternalError(failure);
        }
        return channel;
    }

    /** The channel is that of the stream that is being closed, or null. */
    void close(Closeable channel) throws IOException {
        wasClosed = true;
        if (channel != null) channel.close();
        file.close();
    }

    private static boolean isEmpty(byte[] bytes, int offset, int length) {
        if (length > bytes.length - offset || (offset | length) < 0) throw new IndexOutOfBoundsException();
        return length == 0;
    }
}
