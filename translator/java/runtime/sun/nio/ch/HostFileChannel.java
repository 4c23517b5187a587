package sun.nio.ch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.*;
import java.svm.HostFile;
import java.svm.Jdk;
import java.svm.Mapping;
import java.svm.OpenFile;
import java.svm.Requests.Flag;
import java.util.Objects;

/** The channel of a file or a device. It shares its position with the stream that it came from, if there is one. */
public final class HostFileChannel extends FileChannel {
    /** Stands for the channel's own position, where a position is wanted. */
    private static final long OWN_POSITION = -1;

    /** How much passes at once through an array of ours, for a buffer that shows none. */
    private static final int BYTES_AT_ONCE = 1 << 16;

    /** As much as the JDK passes at once to or from a channel that is not a file's, which can see it. */
    private static final int BYTES_TRANSFERRED = 8192;

    private final OpenFile file;
    private final boolean readable, writable;
    private final Closeable owner;
    private boolean syncs;

    private HostFileChannel(OpenFile file, boolean readable, boolean writable, Closeable owner) {
        this.file = file;
        this.readable = readable;
        this.writable = writable;
        this.owner = owner;
    }

    /** Closing the channel closes the owner, or if that is null, the file. The owner must close the channel too. */
    public static FileChannel open(OpenFile file, boolean readable, boolean writable, Closeable owner) {
        return new HostFileChannel(file, readable, writable, owner);
    }

    /** For a file that nothing else has. One that syncs does so after each write. */
    public static FileChannel open(OpenFile file, boolean syncs) {
        HostFileChannel channel =
                new HostFileChannel(file, (file.flags & Flag.READABLE) != 0, (file.flags & Flag.WRITABLE) != 0, null);
        channel.syncs = syncs && file.isSeekable();
        return channel;
    }

    @Override
    protected void implCloseChannel() throws IOException {
        HostFileLock.releaseAll(this);
        if (owner != null) owner.close();
        else file.close();
    }

    private void checkOpen() throws IOException {
        if (!isOpen() || file.isClosed) throw new ClosedChannelException();
    }

    private void check(boolean reads, boolean writes) throws IOException {
        checkOpen();
        if (reads && !readable) throw new NonReadableChannelException();
        if (writes && !writable) throw new NonWritableChannelException();
    }

    /** The file, for an operation that could wait. A thread that has been interrupted closes the channel instead. */
    private OpenFile blocking() throws IOException {
        checkOpen();
        if (!Thread.currentThread().isInterrupted()) return file;
        close();
        throw new ClosedByInterruptException();
    }

    private static void checkPosition(long position) {
        if (position < 0) throw new IllegalArgumentException("Negative position");
    }

    // Reading and writing.

    @Override
    public int read(ByteBuffer buffer) throws IOException { return take(buffer, OWN_POSITION); }

    @Override
    public int read(ByteBuffer buffer, long position) throws IOException {
        Objects.requireNonNull(buffer);
        checkPosition(position);
        return take(buffer, position);
    }

    @Override
    public long read(ByteBuffer[] buffers, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffers.length);
        check(true, false);
        blocking();
        for (int i = offset; i < offset + length; i++) checkChangeable(buffers[i]);
        long total = 0;
        for (int i = offset; i < offset + length; i++) {
            int count = read(buffers[i]);
            if (count < 0) return total == 0 ? -1 : total;
            total += count;
            if (buffers[i].hasRemaining()) break;
        }
        return total;
    }

    private static void checkChangeable(ByteBuffer buffer) {
        if (buffer.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    }

    private int take(ByteBuffer buffer, long position) throws IOException {
        check(true, false);
        blocking();
        checkChangeable(buffer);
        boolean isShown = buffer.hasArray();
        byte[] bytes = isShown ? buffer.array() : new byte[Math.min(buffer.remaining(), BYTES_AT_ONCE)];
        int total = 0;
        while (buffer.hasRemaining()) {
            int offset = isShown ? buffer.arrayOffset() + buffer.position() : 0;
            int length = Math.min(buffer.remaining(), bytes.length);
            int count = position == OWN_POSITION
                    ? file.read(bytes, offset, length)
                    : file.readAt(position + total, bytes, offset, length);
            if (count < 0) return total == 0 ? -1 : total;
            if (isShown) buffer.position(buffer.position() + count);
            else buffer.put(bytes, 0, count);
            total += count;
            if (count < length) break;
        }
        return total;
    }

    @Override
    public int write(ByteBuffer buffer) throws IOException { return give(buffer, OWN_POSITION); }

    @Override
    public int write(ByteBuffer buffer, long position) throws IOException {
        Objects.requireNonNull(buffer);
        checkPosition(position);
        return give(buffer, position);
    }

    @Override
    public long write(ByteBuffer[] buffers, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, buffers.length);
        check(false, true);
        blocking();
        for (int i = offset; i < offset + length; i++) Objects.requireNonNull(buffers[i]);
        long total = 0;
        for (int i = offset; i < offset + length; i++) total += write(buffers[i]);
        return total;
    }

    private int give(ByteBuffer buffer, long position) throws IOException {
        check(false, true);
        blocking();
        boolean isShown = buffer.hasArray();
        byte[] bytes = isShown ? buffer.array() : new byte[Math.min(buffer.remaining(), BYTES_AT_ONCE)];
        int total = 0;
        while (buffer.hasRemaining()) {
            int offset = isShown ? buffer.arrayOffset() + buffer.position() : 0;
            int length = Math.min(buffer.remaining(), bytes.length);
            if (!isShown) buffer.get(buffer.position(), bytes, 0, length);
            if (position == OWN_POSITION) file.write(bytes, offset, length);
            else file.writeAt(position + total, bytes, offset, length);
            buffer.position(buffer.position() + length);
            total += length;
        }
        if (syncs) file.sync();
        return total;
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) throws IOException {
        checkOpen();
        if (!target.isOpen()) throw new ClosedChannelException();
        check(true, false);
        if (target instanceof HostFileChannel other) other.check(false, true);
        if (position < 0 || count < 0) throw new IllegalArgumentException();
        count = Math.min(count, size() - position);
        ByteBuffer buffer = bufferFor(target, count);
        long total = 0;
        while (total < count && read(room(buffer, count - total), position + total) > 0) {
            total += target.write(buffer.flip());
            if (buffer.hasRemaining()) break;
        }
        return total;
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) throws IOException {
        checkOpen();
        if (!source.isOpen()) throw new ClosedChannelException();
        if (Jdk.feature() > 17 && source instanceof HostFileChannel other) other.check(true, false);
        check(false, true);
        if (position < 0 || count < 0) throw new IllegalArgumentException();
        if (Jdk.feature() == 17 && position > size()) return 0;
        if (source instanceof HostFileChannel other) other.check(true, false);
        ByteBuffer buffer = bufferFor(source, count);
        long total = 0;
        while (total < count && source.read(room(buffer, count - total)) > 0) {
            total += write(buffer.flip(), position + total);
        }
        return total;
    }

    private static ByteBuffer bufferFor(Channel other, long count) {
        int most = other instanceof HostFileChannel ? BYTES_AT_ONCE : BYTES_TRANSFERRED;
        return ByteBuffer.allocate((int) Math.max(0, Math.min(count, most)));
    }

    private static ByteBuffer room(ByteBuffer buffer, long most) {
        return buffer.clear().limit((int) Math.min(most, buffer.capacity()));
    }

    // The position and the size.

    @Override
    public long position() throws IOException {
        return (file.flags & Flag.APPEND) != 0 ? size() : blocking().position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
        checkOpen();
        if (position < 0) throw new IllegalArgumentException();
        blocking().seek(position);
        return this;
    }

    @Override
    public long size() throws IOException { return blocking().size(); }

    @Override
    public FileChannel truncate(long size) throws IOException {
        checkOpen();
        if (size < 0) throw new IllegalArgumentException("Negative size");
        check(false, true);
        long position = blocking().position();
        if (size < file.size()) file.resize(size);
        file.seek(Math.min(position, size));
        return this;
    }

    @Override
    public void force(boolean withMetadata) throws IOException { blocking().sync(); }

    /** Gives a copy, since no host shares memory with a program. Only one for writing is kept in step with the file. */
    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) throws IOException {
        if (size > Integer.MAX_VALUE) throw new IllegalArgumentException("Size exceeds Integer.MAX_VALUE");
        Objects.requireNonNull(mode, "Mode is null");
        checkOpen();
        checkPosition(position);
        if (size < 0) throw new IllegalArgumentException("Negative size");
        if (position + size < 0) throw new IllegalArgumentException("Position + size overflow");
        check(false, mode != MapMode.READ_ONLY);
        check(true, false);
        boolean isReadOnly = mode == MapMode.READ_ONLY, isPrivate = mode == MapMode.PRIVATE;
        if (!isReadOnly && !isPrivate && mode != MapMode.READ_WRITE) throw new UnsupportedOperationException();
        if (size() < position + size) {
            if (!writable) throw new IOException("Channel not open for writing - cannot extend file to required size");
            file.resize(position + size);
        }
        HostFile shared = !isPrivate && size > 0 && file instanceof HostFile real ? real : null;
        ByteBuffer view = shared == null ? null : Mapping.find(shared, position, (int) size);
        if (view == null) {
            view = ByteBuffer.allocateDirect((int) size);
            read(view.duplicate(), position);
            if (shared != null && !isReadOnly) view = Mapping.add(shared, position, view);
        }
        return (MappedByteBuffer) (isReadOnly ? view.asReadOnlyBuffer() : view);
    }

    // Locks.

    @Override
    public FileLock lock(long position, long size, boolean isShared) throws IOException {
        FileLock lock = tryLock(position, size, isShared);
        if (!Thread.currentThread().isInterrupted()) return lock;
        close();
        throw new FileLockInterruptionException();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean isShared) throws IOException {
        check(isShared, !isShared);
        if (Jdk.feature() > 18 && size == 0) size = Long.MAX_VALUE - Math.max(0, position);
        return new HostFileLock(this, file, position, size, isShared);
    }
}
