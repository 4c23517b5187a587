package sun.nio.ch;

import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.svm.HostFile;
import java.svm.HostFiles;
import java.svm.OpenFile;

/** A lock that only this program heeds, since no request tells the host of one. */
final class HostFileLock extends FileLock {
    /** The valid locks, as a list. */
    private static HostFileLock first;

    private HostFileLock next;
    private final long identity;
    private boolean isValid = true;

    HostFileLock(FileChannel channel, OpenFile file, long position, long size, boolean isShared) {
        super(channel, position, size, isShared);
        identity = file instanceof HostFile real ? HostFiles.describe(real.handle).identity() : 0;
        for (HostFileLock held = first; held != null; held = held.next) {
            if (held.identity == identity && held.overlaps(position, size)) throw new OverlappingFileLockException();
        }
        next = first;
        first = this;
    }

    static void releaseAll(FileChannel channel) {
        for (HostFileLock held = first; held != null; held = held.next) {
            if (held.channel() == channel) held.forget();
        }
    }

    @Override
    public boolean isValid() { return isValid; }

    @Override
    public void release() throws IOException {
        if (!channel().isOpen()) throw new ClosedChannelException();
        forget();
    }

    private void forget() {
        isValid = false;
        if (first == this) first = next;
        for (HostFileLock held = first; held != null; held = held.next) {
            if (held.next == this) held.next = next;
        }
    }
}
