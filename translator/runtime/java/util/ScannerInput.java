package java.util;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that a Scanner has read ahead, and the search for tokens in it. It reads only when an answer needs more. */
class ScannerInput {
    private static final int READ_AT_ONCE = 1024;

    final StringBuilder text = new StringBuilder();

    /** The first character that has not been consumed. */
    int position;

    /** What the last search found. */
    int start, end;

    IOException failure;
    private final Reader source;
    private final char[] chunk = new char[READ_AT_ONCE];
    private boolean ended;

    ScannerInput(Reader source) { this.source = source; }

    /** A Reader for any Readable. Programs that have none link no buffers. */
    static Reader adapt(Readable source) {
        return source instanceof Reader reader ? reader : new Reader() {
            @Override
            public int read(char[] chars, int offset, int length) throws IOException {
                return source.read(CharBuffer.wrap(chars, offset, length));
            }

            @Override
            public void close() throws IOException {
                if (source instanceof java.io.Closeable closeable) closeable.close();
            }
        };
    }

    void close() {
        try {
            source.close();
        } catch (IOException thrown) {
            failure = thrown;
        }
    }

    boolean readMore() {
        try {
            int count = ended ? -1 : source.read(chunk, 0, chunk.length);
            if (count > 0) text.append(chunk, 0, count);
            ended = count < 0;
        } catch (IOException thrown) {
            failure = thrown;
            ended = true;
        }
        return !ended;
    }

    /** The character at an index, or -1 past the end of the input. */
    int at(int index) {
        while (index >= text.length()) {
            if (!readMore()) return -1;
        }
        return text.charAt(index);
    }

    void consumeTo(int index) {
        position = index;
        if (position < READ_AT_ONCE || position < text.length() / 2) return;
        text.delete(0, position);
        position = 0;
    }

    /** Finds the next run of anything but white space. */
    boolean findWord() {
        int c;
        for (start = position; (c = at(start)) >= 0 && Character.isWhitespace((char) c); ) start++;
        for (end = start; (c = at(end)) >= 0 && !Character.isWhitespace((char) c); ) end++;
        return end > start;
    }

    /** The index of the next line break, or of the end of the input. */
    int endOfLine() {
        for (int index = position; ; index++) {
            int c = at(index);
            if (c < 0 || c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029) return index;
        }
    }

    /** Searches from an index, up to a limit, reading on for as long as more input could change the result. */
    Matcher search(Pattern pattern, int from, int limit, boolean isAnchored) {
        for (; ; ) {
            Matcher matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
            boolean found = isAnchored ? matcher.region(from, Math.min(limit, text.length())).lookingAt()
                    : matcher.region(from, Math.min(limit, text.length())).find();
            if (!matcher.hitEnd() || limit <= text.length() || !readMore()) return found ? matcher : null;
        }
    }

    /** Delimiters other than white space. As an object, so that only a program that sets one links regex. */
    final class Delimited {
        final Pattern delimiter;

        Delimited(Pattern delimiter) { this.delimiter = delimiter; }

        boolean findToken() {
            Matcher leading = search(delimiter, position, Integer.MAX_VALUE, true);
            start = leading == null ? position : leading.end();
            if (at(start) < 0) return false;
            Matcher next = search(delimiter, start, Integer.MAX_VALUE, false);
            if (next != null && next.end() == start) next = search(delimiter, start + 1, Integer.MAX_VALUE, false);
            end = next == null ? text.length() : next.start();
            return true;
        }
    }
}
