package java.util;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.svm.Text;
import java.svm.Vm;

/**
 * The text that a Scanner has read ahead, and the search for words and lines in it. It reads only when an answer needs
 * more. The buffer moves and grows when the JDK's does, because a match reports its indexes in it.
 */
abstract class ScannerInput implements CharSequence {
    private static final int FIRST_SIZE = 1024;

    char[] chars = new char[FIRST_SIZE];

    /** The first character that has not been consumed, and the end of those that have been read. */
    int position, limit;

    /** What the last search found. These move with the text. */
    int start, end;

    /** How often the buffer has been full. */
    int moves;

    boolean ended;
    IOException failure;
    private final Readable source;

    private ScannerInput(Readable source) { this.source = source; }

    /** For a reader of the Scanner's own making. A program that has no other source links no buffers. */
    static ScannerInput ofOwn(Reader reader) {
        return new ScannerInput(reader) {
            @Override
            int read() throws IOException {
                int count = reader.read(chars, limit, chars.length - limit);
                if (count > 0) limit += count;
                return count;
            }
        };
    }

    static ScannerInput of(Readable source) {
        return new ScannerInput(source) {
            @Override
            int read() throws IOException {
                CharBuffer buffer = CharBuffer.wrap(chars, limit, chars.length - limit);
                try {
                    return source.read(buffer);
                } finally {
                    limit = buffer.position();
                }
            }
        };
    }

    /** Reads once, and moves the limit. The result is -1 at the end. */
    abstract int read() throws IOException;

    /** Says whether it is worth looking again, which it is once more when the end has just been found. */
    final boolean readMore() {
        if (ended) return false;
        if (limit == chars.length) makeRoom();
        try {
            ended = read() == -1;
        } catch (IOException thrown) {
            failure = thrown;
            ended = true;
        }
        return true;
    }

    private void makeRoom() {
        char[] target = position > 0 ? chars : new char[2 * chars.length];
        limit -= position;
        start -= position;
        end -= position;
        Vm.copyChars(chars, position, target, 0, limit);
        chars = target;
        position = 0;
        moves++;
    }

    final void close() {
        ended = true;
        try {
            if (source instanceof Closeable closeable) closeable.close();
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    final String found() { return Text.slice(chars, start, end - start); }

    /** Finds where the next word starts, if there is one. */
    final boolean findStartOfWord() {
        start = position;
        do {
            while (start < limit && Character.isWhitespace(chars[start])) start++;
        } while (start == limit && readMore());
        return start < limit;
    }

    final void findEndOfWord() {
        end = start;
        do {
            char[] text = chars;
            int at = end, stop = limit;
            for (char c; at < stop && ((c = text[at]) > ' ' && c < 0x80 || !Character.isWhitespace(c)); ) at++;
            end = at;
        } while (end == limit && readMore());
    }

    /** Finds the rest of the line, and gives the size of the break that follows it. */
    final int findLine() {
        start = end = position;
        do {
            char[] text = chars;
            int at = end, stop = limit;
            for (char c; at < stop && ((c = text[at]) > '\r' && c < 0x80 || !isLineBreak(c)); ) at++;
            end = at;
        } while ((end == limit || end == limit - 1 && chars[end] == '\r') && readMore());
        if (end == limit) return 0;
        return chars[end] == '\r' && end + 1 < limit && chars[end + 1] == '\n' ? 2 : 1;
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r' || c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);
    }

    // What regular expressions see.

    @Override
    public int length() { return limit; }

    @Override
    public char charAt(int index) { return chars[index]; }

    @Override
    public String subSequence(int from, int to) { return Text.slice(chars, from, to - from); }

    @Override
    public String toString() { return subSequence(0, limit); }
}
