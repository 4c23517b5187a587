package java.io;

import java.nio.channels.FileChannel;
import java.svm.OpenFile;
import java.svm.Patch;
import java.svm.Requests.Flag;
import java.svm.Shadow;
import java.svm.Vm;

/** Its bytes come from a FileDescriptor of ours. The numbers and texts that are made of them are the JDK's work. */
@Patch(value = "java/io/RandomAccessFile", initializer = Patch.REPLACE)
final class RandomAccessFilePatch {
    /** As a constant, it keeps the flight recorder from being linked. */
    private static final boolean jfrTracing = false;

    /** Later JDKs assemble a number here. */
    private final byte[] buffer = new byte[Long.BYTES];

    @Shadow
    private FileDescriptor fd;

    /** Whether each write is to reach the disk before it returns. */
    private final boolean syncs;

    @Shadow
    private FileChannel channel;

    RandomAccessFilePatch(File file, String mode) throws FileNotFoundException {
        syncs = mode.equals("rws") || mode.equals("rwd");
        boolean writes = syncs || mode.equals("rw");
        if (!writes && !mode.equals("r")) {
            String choices = "\" must be one of \"r\", \"rw\", \"rws\", or \"rwd\"";
            throw new IllegalArgumentException("Illegal mode \"".concat(mode).concat(choices));
        }
        fd = FileDescriptor.open(file, writes ? Flag.READABLE | Flag.WRITABLE | Flag.CREATE : Flag.READABLE);
    }

    public int read() throws IOException { return read0(); }
    public long getFilePointer() throws IOException { return fd.openFile().position(); }
    public long length() throws IOException { return fd.openFile().size(); }
    public void close() throws IOException { fd.close(channel); }

    public final FileChannel getChannel() {
        boolean writes = (fd.file.flags & Flag.WRITABLE) != 0;
        return channel == null ? channel = fd.newChannel(true, writes, Vm.uncheckedCast(this)) : channel;
    }

    public void write(int value) throws IOException {
        fd.openFile().write(value);
        if (syncs) fd.file.sync();
    }

    public void seek(long position) throws IOException {
        if (position < 0) throw new IOException("Negative seek offset");
        fd.openFile().seek(position);
    }

    public void setLength(long length) throws IOException {
        OpenFile file = fd.openFile();
        file.resize(length);
        if (file.position() > length) file.seek(length);
    }

    private int read0() throws IOException { return fd.openFile().read(); }

    private int readBytes(byte[] bytes, int offset, int length) throws IOException {
        return fd.read(bytes, offset, length);
    }

    private void writeBytes(byte[] bytes, int offset, int length) throws IOException {
        fd.write(bytes, offset, length);
        if (syncs && length > 0) fd.file.sync();
    }
}
