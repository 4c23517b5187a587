package java.io;

import java.svm.Facts;
import java.svm.Jdk;
import java.svm.Vm;

/**
 * Reads ahead, and can go back to a mark. It takes from its stream what the JDK's would, and when.
 *
 * <p>System.in is one of these. A program that only ever reads that a byte at a time could not tell if there were no
 * buffer, and so it links none.
 */
public class BufferedInputStream extends FilterInputStream {
    private static final int USUAL_SIZE = 8192;
    private static final int NO_MARK = -1;

    /** Null once it is closed. The bytes from pos to count are unread, and those from markpos can be read again. */
    protected volatile byte[] buf;

    protected int count, pos, markpos, marklimit;

    /** Large reads pass the buffer by, so it may be empty until it is needed, and then has this size. */
    private int size;

    /** For System.in. */
    public BufferedInputStream() {
        super(Facts.buffersInput() ? new ConsoleInputStream() : null);
        if (Facts.buffersInput()) prepare(ConsoleInputStream.bufferSize());
    }

    public BufferedInputStream(InputStream in) { this(in, USUAL_SIZE); }

    public BufferedInputStream(InputStream in, int size) {
        super(in);
        if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
        prepare(size);
        // A subclass can see the buffer, and before JDK 21 a size that is too large fails at once.
        if (Jdk.feature() < 21 || getClass() != BufferedInputStream.class) buf = new byte[size];
    }

    private void prepare(int size) {
        this.size = size;
        buf = new byte[0];
        markpos = NO_MARK;
    }

    @Override
    public int read() throws IOException {
        if (!Facts.buffersInput()) return Vm.readInput();
        if (pos >= count) {
            // A console that gives a line at a time would wait for the rest of it, and this may be a single key.
            boolean isWaiting = in instanceof ConsoleInputStream && in.available() == 0;
            if (!refill(isWaiting ? 1 : Integer.MAX_VALUE)) return -1;
        }
        return buffer()[pos++] & 0xFF;
    }

    /** Goes on for as long as it need not wait. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        buffer();
        if (length > bytes.length - offset || (offset | length) < 0) throw new IndexOutOfBoundsException();
        int done = 0;
        while (done < length) {
            int more = readOnce(bytes, offset + done, length - done);
            if (more <= 0) return done == 0 ? more : done;
            done += more;
            if (done < length && in != null && in.available() <= 0) break;
        }
        return done;
    }

    private int readOnce(byte[] bytes, int offset, int length) throws IOException {
        if (pos >= count) {
            boolean isLarge = length >= buffer().length && length >= size;
            if (isLarge && markpos < 0) return source().read(bytes, offset, length);
            if (!refill(Integer.MAX_VALUE)) return -1;
        }
        int taken = length < count - pos ? length : count - pos;
        copy(buffer(), pos, bytes, offset, taken);
        pos += taken;
        return taken;
    }

    @Override
    public long skip(long wanted) throws IOException {
        buffer();
        if (wanted <= 0) return 0;
        if (pos >= count) {
            if (markpos < 0) return source().skip(wanted);
            if (!refill(Integer.MAX_VALUE)) return 0;
        }
        int skipped = wanted < count - pos ? (int) wanted : count - pos;
        pos += skipped;
        return skipped;
    }

    @Override
    public int available() throws IOException {
        int held = count - pos;
        int beneath = source().available();
        return held > Integer.MAX_VALUE - beneath ? Integer.MAX_VALUE : held + beneath;
    }

    @Override
    public long transferTo(OutputStream out) throws IOException {
        boolean passesOn = Jdk.feature() >= 21 && out != null && getClass() == BufferedInputStream.class && markpos < 0;
        if (!passesOn) return super.transferTo(out);
        byte[] held = new byte[count - pos];
        if (held.length > 0) {
            copy(buffer(), pos, held, 0, held.length);
            out.write(held);
            pos = count;
        }
        return held.length + source().transferTo(out);
    }

    @Override
    public boolean markSupported() { return true; }

    @Override
    public void mark(int limit) {
        marklimit = limit;
        markpos = pos;
    }

    @Override
    public void reset() throws IOException {
        buffer();
        if (markpos < 0) throw new IOException("Resetting to invalid mark");
        pos = markpos;
    }

    @Override
    public void close() throws IOException {
        if (buf == null) return;
        InputStream beneath = in;
        buf = null;
        in = null;
        if (beneath != null) beneath.close();
    }

    /** Reads at most that many bytes into the buffer, which has none unread, and says whether any came. */
    private boolean refill(int most) throws IOException {
        if (buffer().length == 0) buf = new byte[size];
        if (markpos >= 0 && pos >= buf.length) makeRoomAfterMark();
        if (markpos < 0) pos = 0;
        count = pos;
        int more = source().read(buf, pos, most < buf.length - pos ? most : buf.length - pos);
        if (more > 0) count = pos + more;
        return more > 0;
    }

    /** Drops what is before the mark, or else grows as far as the mark's limit, or else gives up the mark. */
    private void makeRoomAfterMark() {
        if (markpos > 0) {
            pos -= markpos;
            copy(buf, markpos, buf, 0, pos);
            markpos = 0;
        } else if (buf.length < marklimit) {
            byte[] larger = new byte[pos < marklimit - pos ? 2 * pos : marklimit];
            copy(buf, 0, larger, 0, pos);
            buf = larger;
        } else {
            markpos = NO_MARK;
        }
    }

    /** To call arraycopy would link 5 KB. A subclass can set the fields to anything, so the ranges are still checked. */
    private static void copy(byte[] from, int start, byte[] to, int offset, int length) {
        if ((start | length) < 0 || length > from.length - start || length > to.length - offset)
            throw new ArrayIndexOutOfBoundsException();
        Vm.copy(Vm.addressOf(to) + Vm.ELEMENTS + offset, Vm.addressOf(from) + Vm.ELEMENTS + start, length);
    }

    private byte[] buffer() throws IOException {
        if (buf == null) throw new IOException("Stream closed");
        return buf;
    }

    private InputStream source() throws IOException {
        if (in == null) throw new IOException("Stream closed");
        return in;
    }
}
