package java.svm;

import java.io.IOException;
import java.svm.Requests.Change;
import java.svm.Requests.Flag;
import java.svm.Requests.Status;

/** A file that the host has open, with the position that its handle lacks. */
public final class HostFile extends OpenFile {
    /** Stands for the end of a file that was appended to, so that a write need not ask where that is. */
    private static final long AT_END = -1;

    public final int handle;

    private final byte[] single = new byte[1];

    private long position;

    HostFile(String path, int flags, int mode) {
        super(flags);
        handle = HostFiles.open(path, flags, mode);
        if (handle < 0) status = -handle;
        else if (Facts.mapsFiles() && (flags & Flag.TRUNCATE) != 0) Mapping.cut(this, 0);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = readAt(position(), bytes, offset, length);
        if (count > 0) position += count;
        return count;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        boolean appends = (flags & Flag.APPEND) != 0;
        for (int count; length > 0; offset += count, length -= count) {
            count = checked(HostFiles.write(handle, appends ? 0 : position, bytes, offset, length));
            if (Facts.mapsFiles()) noteWritten(position, bytes, offset, count);
            position = appends ? AT_END : position + count;
        }
    }

    @Override
    public int read() throws IOException { return read(single, 0, 1) < 0 ? -1 : single[0] & 0xFF; }

    @Override
    public void write(int value) throws IOException {
        single[0] = (byte) value;
        write(single, 0, 1);
    }

    @Override
    public int available() throws IOException {
        long left = size() - position();
        return left < 0 ? 0 : left > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) left;
    }

    @Override
    public int readAt(long position, byte[] bytes, int offset, int length) throws IOException {
        if (Facts.mapsFiles()) Mapping.store(this, position, position + length);
        int count = checked(HostFiles.read(handle, position, bytes, offset, length));
        return count == 0 ? -1 : count;
    }

    @Override
    public void writeAt(long position, byte[] bytes, int offset, int length) throws IOException {
        for (int done = 0; done < length; ) {
            done += checked(HostFiles.write(handle, position + done, bytes, offset + done, length - done));
        }
        if (Facts.mapsFiles()) noteWritten(position, bytes, offset, length);
    }

    private void noteWritten(long position, byte[] bytes, int offset, int length) throws IOException {
        Mapping.update(this, (flags & Flag.APPEND) != 0 ? size() - length : position, bytes, offset, length);
    }

    @Override
    public boolean isSeekable() { return true; }

    @Override
    public long position() throws IOException { return position == AT_END ? position = size() : position; }

    @Override
    public void seek(long position) throws IOException {
        if (position < 0) throw failure(Status.INVALID);
        this.position = position;
    }

    @Override
    public long size() throws IOException {
        FileDescription description = HostFiles.describe(handle);
        checked(-description.status);
        return description.size();
    }

    @Override
    public void resize(long size) throws IOException {
        checked(HostFiles.change(handle, Change.SIZE, size));
        if (Facts.mapsFiles()) Mapping.cut(this, size);
    }

    @Override
    public void sync() throws IOException {
        if (Facts.mapsFiles()) Mapping.store(this, 0, Long.MAX_VALUE);
        checked(HostFiles.change(handle, Change.SYNC, 0));
    }

    @Override
    public boolean isFolder() { return HostFiles.describe(handle).isFolder(); }

    @Override
    public void close() throws IOException {
        if (isClosed) return;
        isClosed = true;
        if (!Facts.mapsFiles() || !Mapping.needs(handle)) checked(HostFiles.close(handle));
    }

    static int checked(int result) throws IOException {
        if (result < 0) throw failure(-result);
        return result;
    }
}
