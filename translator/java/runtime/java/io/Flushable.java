package java.io;

/** A sink that may hold output back. */
public interface Flushable {
    void flush() throws IOException;
}
