package sun.nio.fs;

import java.io.IOException;
import java.io.OutputStream;
import java.svm.Bounds;
import java.svm.Jdk;
import java.svm.OpenFile;

/** Behaves as the JDK's stream over a file's channel does, and links no channel or buffer. */
final class PathOutput extends OutputStream {
    private final OpenFile file;
    private final boolean syncs;

    PathOutput(OpenFile file, boolean syncs) {
        this.file = file;
        this.syncs = syncs && file.isSeekable();
    }

    @Override
    public void write(int value) throws IOException { write(new byte[] {(byte) value}, 0, 1); }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (Jdk.feature() > 17) Bounds.buffer(offset, length, bytes.length);
        else if (offset < 0 || length > bytes.length - offset || length < 0) throw new IndexOutOfBoundsException();
        if (length == 0) return;
        PathInput.stillOpen(file).write(bytes, offset, length);
        if (syncs) file.sync();
    }

    @Override
    public void close() throws IOException { file.close(); }
}
