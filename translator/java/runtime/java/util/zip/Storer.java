package java.util.zip;

/**
 * Level 0: stored blocks, as large as the caller's arrays allow. They go straight to the output where it has the
 * room, and otherwise gather in the window. The window is kept up either way, in case the level changes.
 */
final class Storer {
    /** No smaller block is written, unless a flush asks for it. */
    private static final int WORTHWHILE = Window.HALF;

    /** The most that may wait for room in the output, with its header. */
    private static final int MAX_WAITING = 1 << 16;

    /** After so many slides, no place in a chain is still in the window. */
    private static final int ALL_SLID = 2;

    private final Compressor stream;
    private final Window window;
    private final BitWriter out;

    /** How often the window's bytes have slid without its chains. */
    private int slides;

    Storer(Compressor stream, Window window, BitWriter out) {
        this.stream = stream;
        this.window = window;
        this.out = out;
    }

    /** Brings the chains up to date, for another level. */
    void leave() {
        if (slides == 1) window.slideChains();
        if (slides == ALL_SLID) window.clearChains();
        slides = 0;
    }

    /** Says whether a flush has put all the input into blocks, and may go on to its own ending. */
    boolean run(int flush) {
        int start = stream.inputAt;
        while (!stream.hasLastBlock && passBlock(flush)) {}
        if (stream.inputAt > start) remember(stream.inputAt - start);
        if (stream.hasLastBlock) return true;
        boolean isAllOut = stream.inputLeft() + gathered() == 0;
        if (isAllOut && flush != Deflater.NO_FLUSH && flush != Compressor.FINISH) return true;
        gather();
        writeGathered(flush);
        return false;
    }

    private int gathered() { return window.at - window.blockStart; }

    /** Whether a block of this size is due, out of all the bytes that there are. */
    private static boolean isDue(int size, int all, int flush) {
        if (size >= WORTHWHILE) return true;
        return size == all && (flush == Compressor.FINISH || size > 0 && flush != Deflater.NO_FLUSH);
    }

    /** Writes a block straight to the output, if one is due that fits there. */
    private boolean passBlock(int flush) {
        int all = gathered() + stream.inputLeft();
        int size = Math.min(Math.min(all, Format.MAX_STORED), stream.room() - out.storedHeaderSize());
        if (!isDue(size, all, flush)) return false;
        stream.hasLastBlock = flush == Compressor.FINISH && size == all;
        out.writeStoredHeader(size, stream.hasLastBlock);
        stream.drain();
        int old = Math.min(size, gathered());
        stream.give(window.bytes, window.blockStart, old);
        window.blockStart += old;
        if (size > old) stream.take(stream.output, stream.outputAt, size - old);
        stream.outputAt += size - old;
        return true;
    }

    /** Copies the input that has just gone past the window into it. */
    private void remember(int count) {
        if (count >= Window.HALF) {
            count = Window.HALF;
            window.at = window.unchained = 0;
            slides = ALL_SLID;
        } else if (count >= Window.SIZE - window.at) {
            slide();
        }
        Codec.copy(stream.input, stream.inputAt - count, window.bytes, window.at, count);
        extend(count);
        window.blockStart = window.at;
    }

    private void gather() {
        if (stream.inputLeft() > Window.SIZE - window.at && window.blockStart >= Window.HALF) slide();
        int count = Math.min(stream.inputLeft(), Window.SIZE - window.at);
        if (count > 0) stream.take(window.bytes, window.at, count);
        extend(count);
    }

    private void writeGathered(int flush) {
        int all = gathered() + stream.inputLeft();
        int size = Math.min(gathered(), MAX_WAITING - out.storedHeaderSize());
        if (!isDue(size, all, flush)) return;
        stream.hasLastBlock = flush == Compressor.FINISH && size == all;
        out.writeStoredBlock(window.bytes, window.blockStart, size, stream.hasLastBlock);
        window.blockStart += size;
        stream.drain();
    }

    private void extend(int count) {
        window.at += count;
        window.unchained = Math.min(window.unchained + count, Window.HALF);
    }

    private void slide() {
        window.slideBytes();
        slides = Math.min(slides + 1, ALL_SLID);
    }
}
