package java.io;

import java.svm.Encoding;
import java.svm.TextSink;

/**
 * Prints to the stream beneath a PrintStream, with the calls that the JDK's makes. Text becomes bytes and goes through
 * the owner's public write method, which a subclass may override. A closed owner has no stream.
 */
final class StreamPrinter extends Printer {
    private final boolean autoFlush;
    private final Encoding encoding;
    private final TextSink sink;
    private boolean closing;

    /** The text of a println, while it waits for the end of its line. */
    private String line = "";

    StreamPrinter(PrintStream owner, boolean autoFlush, Encoding encoding) {
        super(owner);
        this.autoFlush = autoFlush;
        this.encoding = encoding;
        sink = encoding.sink(owner);
    }

    @Override
    Encoding encoding() { return encoding; }

    @Override
    boolean checkOpen() {
        failed |= owner.out == null;
        return owner.out != null;
    }

    @Override
    void write(int value) {
        if (!checkOpen()) return;
        try {
            owner.out.write(value);
            if (autoFlush && value == '\n') owner.out.flush();
        } catch (IOException failure) {
            note(failure);
        }
    }

    @Override
    void write(byte[] bytes, int offset, int length) {
        if (!checkOpen()) return;
        try {
            owner.out.write(bytes, offset, length);
            if (autoFlush) owner.out.flush();
        } catch (IOException failure) {
            note(failure);
        }
    }

    /** A line is written at once, except by a subclass, which sees its two halves. */
    @Override
    void print(String text) {
        boolean waits = owner.startsLine && owner.getClass() == PrintStream.class;
        owner.startsLine = false;
        if (waits) line = text;
        else send(text);
    }

    @Override
    void endLine() {
        String text = line.concat("\n");
        line = "";
        send(text);
    }

    private void send(String text) {
        if (!checkOpen()) return;
        try {
            sink.write(text.value, 0, text.value.length);
            sink.drain();
            if (autoFlush && text.lastIndexOf('\n') >= 0) owner.out.flush();
        } catch (IOException failure) {
            note(failure);
        }
    }

    private void note(IOException failure) {
        if (failure instanceof InterruptedIOException) Thread.currentThread().interrupt();
        else failed = true;
    }

    @Override
    void flush() {
        try {
            if (checkOpen()) owner.out.flush();
        } catch (IOException failure) {
            failed = true;
        }
    }

    /** The sink flushes and closes the owner in its turn. */
    @Override
    void close() {
        if (closing) return;
        closing = true;
        try {
            sink.close();
            owner.out.close();
        } catch (IOException failure) {
            failed = true;
        }
        owner.out = null;
    }

    @Override
    boolean checkError() {
        if (owner.out != null) owner.flush();
        return owner.out instanceof PrintStream beneath ? beneath.checkError() : failed;
    }
}
