package java.io;

import java.svm.Ascii;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Text;

/** Finds the usual line more quickly: one that is whole in the buffer. */
@Patch("java/io/BufferedReader")
final class BufferedReaderPatch {
    @Shadow
    private char[] cb;

    @Shadow
    private int nChars, nextChar;

    @Shadow
    private boolean skipLF;

    @Shadow
    native String readLine(boolean ignoresLineFeed, boolean[] hasEnded) throws IOException;

    public String readLine() throws IOException {
        if (cb == null) return readLine(false, null);
        int start = skipLF && nextChar < nChars && cb[nextChar] == '\n' ? nextChar + 1 : nextChar;
        int end = Ascii.endOfLine(cb, start, nChars);
        if (end >= nChars) return readLine(false, null);
        String line = Text.slice(cb, start, end - start);
        skipLF = cb[end] == '\r';
        nextChar = end + 1;
        return line;
    }
}
