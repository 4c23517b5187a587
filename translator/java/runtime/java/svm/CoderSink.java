package java.svm;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.CharsetEncoder;
import sun.nio.cs.StreamEncoder;

/** Any encoder, driven by the JDK's own class. */
public final class CoderSink extends TextSink {
    private final StreamEncoder writer;

    public CoderSink(OutputStream out, CharsetEncoder encoder) {
        writer = StreamEncoder.forOutputStreamWriter(out, out, encoder);
    }

    @Override
    public void write(char[] chars, int offset, int count) throws IOException { writer.write(chars, offset, count); }

    @Override
    public void drain() throws IOException { writer.flushBuffer(); }

    @Override
    public void flush() throws IOException { writer.flush(); }

    @Override
    public void close() throws IOException { writer.close(); }

    @Override
    public String encodingName() { return writer.getEncoding(); }
}
