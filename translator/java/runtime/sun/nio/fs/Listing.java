package sun.nio.fs;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.svm.HostFiles;
import java.svm.Requests.Status;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A folder's names, as they were when it was opened. */
final class Listing implements DirectoryStream<Path> {
    private final HostPath folder;
    private final Filter<? super Path> filter;
    private final String[] names;
    private boolean isIterated, isClosed;

    Listing(HostPath folder, Filter<? super Path> filter) throws IOException {
        HostFiles.Texts listed = HostFiles.list(folder.forHost());
        if (listed.status == Status.NOT_A_FOLDER) throw new NotDirectoryException(folder.toString());
        Failures.check(-listed.status, folder);
        this.folder = folder;
        this.filter = filter;
        names = listed.texts;
    }

    @Override
    public Iterator<Path> iterator() {
        if (isClosed) throw new IllegalStateException("Directory stream is closed");
        if (isIterated) throw new IllegalStateException("Iterator already obtained");
        isIterated = true;
        return new Entries();
    }

    @Override
    public void close() { isClosed = true; }

    private final class Entries implements Iterator<Path> {
        private int index;

        /** Accepted by the filter, and not yet given. */
        private Path waiting;

        @Override
        public boolean hasNext() {
            while (waiting == null && !isClosed && index < names.length) {
                Path entry = folder.child(names[index++]);
                try {
                    if (filter.accept(entry)) waiting = entry;
                } catch (IOException failure) {
                    throw new DirectoryIteratorException(failure);
                }
            }
            return waiting != null;
        }

        @Override
        public Path next() {
            if (!hasNext()) throw new NoSuchElementException();
            Path entry = waiting;
            waiting = null;
            return entry;
        }

        @Override
        public void remove() { throw new UnsupportedOperationException(); }
    }
}
