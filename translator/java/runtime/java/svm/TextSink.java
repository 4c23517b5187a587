package java.svm;

import java.io.IOException;

/** Encodes text into a buffer in front of a stream. It is no Writer, so that a PrintStream needs no class of the JDK's. */
public abstract class TextSink {
    public abstract void write(char[] chars, int offset, int count) throws IOException;

    /** Empties the buffer, and does not flush the stream. */
    public abstract void drain() throws IOException;

    public abstract void flush() throws IOException;
    public abstract void close() throws IOException;

    /** The charset's historical name, or null once closed. */
    public abstract String encodingName();
}
