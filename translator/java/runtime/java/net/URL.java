package java.net;

import java.io.IOException;
import java.io.InputStream;
import java.svm.Fail;
import java.svm.Resource;

/** Only that of a resource, and only to open it. It has no text, since the resource is no longer in any file. */
public final class URL implements java.io.Serializable {
    private final int entry;

    /** Public for Resource. */
    public URL(int entry) { this.entry = entry; }

    public InputStream openStream() throws IOException { return Resource.open(entry); }

    @Override
    public boolean equals(Object other) { return other instanceof URL url && url.entry == entry; }

    @Override
    public int hashCode() { return entry; }

    @Override
    public String toString() {
        Fail.unsupported("the text of a resource's URL is not supported; read the resource with openStream()");
        return null;
    }
}
