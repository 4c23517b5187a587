package java.util.zip;

/**
 * Writes the frame of a stream: its wrapper, and what ends each flush. A {@link Storer} or a {@link Matcher} makes
 * the blocks. Work stops whenever the output is full, and what is written waits in a {@link BitWriter}.
 */
final class Compressor extends Codec {
    // With Deflater's three, the kinds of flush are in order of strength.
    private static final int END_BLOCK = 1;
    static final int FINISH = 4;

    // What stands for the last flush before the first call, and after one that filled the output.
    private static final int UNUSED = -2;
    private static final int INTERRUPTED = -1;

    private static final int DEFAULT_LEVEL = 6;

    /** DEFLATE, with the largest window. */
    private static final int METHOD = 0x7800;

    int level;
    int strategy;
    boolean hasLastBlock;

    private final BitWriter out = new BitWriter();
    private final Window window = new Window();
    private final Block block = new Block(out);
    private final Matcher matcher = new Matcher(this, window, block);
    private final Storer storer = new Storer(this, window, out);

    private boolean needsHeader;
    private boolean needsChecksum;
    private int lastFlush;

    Compressor(int level, int strategy, boolean isWrapped) {
        super(isWrapped);
        if (level < Deflater.DEFAULT_COMPRESSION || level > Deflater.BEST_COMPRESSION) {
            throw new IllegalArgumentException();
        }
        this.level = actual(level);
        this.strategy = strategy;
        start();
    }

    private static int actual(int level) { return level == Deflater.DEFAULT_COMPRESSION ? DEFAULT_LEVEL : level; }

    void reset() {
        out.reset();
        storer.leave();
        window.reset();
        block.clear();
        start();
    }

    private void start() {
        matcher.reset();
        needsHeader = needsChecksum = isWrapped;
        isFinished = hasLastBlock = false;
        lastFlush = UNUSED;
        adler = 1;
    }

    /** Moves input, which the checksum then includes. */
    void take(byte[] to, int offset, int count) {
        copy(input, inputAt, to, offset, count);
        if (needsChecksum) adler = Adler.update(adler, to, offset, count);
        inputAt += count;
    }

    /** Gives what is waiting, and says whether the output has room left. */
    boolean drain() {
        out.drain(this);
        return room() > 0;
    }

    void setDictionary(byte[] bytes, int offset, int count) {
        if (needsChecksum && !needsHeader || window.ahead > 0) throw new IllegalArgumentException();
        int id = needsChecksum ? Adler.update(adler, bytes, offset, count) : adler;
        if (count >= Window.HALF && !isWrapped) window.reset();
        int kept = Math.min(count, Window.HALF);
        setInput(bytes, offset + count - kept, kept);
        for (window.fill(this); window.ahead >= Format.MIN_MATCH; window.fill(this)) {
            int whole = window.ahead - (Format.MIN_MATCH - 1);
            window.chainRange(window.at, window.at + whole);
            window.skip(whole);
        }
        window.unchained = window.ahead;
        window.skip(window.ahead);
        window.blockStart = window.at;
        matcher.reset();
        adler = id;
    }

    /** Says whether it could. Another way of compressing must wait until all the input so far is in blocks. */
    boolean change(int newLevel, int newStrategy) {
        newLevel = actual(newLevel);
        if (lastFlush != UNUSED && (newStrategy != strategy || family(newLevel) != family(level))) {
            if (hasLastBlock) throw new InternalError("stream error");
            run(END_BLOCK);
            if (inputLeft() > 0 || window.ahead > 0 || window.at != window.blockStart) return false;
        }
        if (newLevel != 0) storer.leave();
        level = newLevel;
        strategy = newStrategy;
        return true;
    }

    private static int family(int level) { return level == 0 ? 0 : level < Matcher.FIRST_LAZY_LEVEL ? 1 : 2; }

    /** Goes as far as the input and the output allow. */
    void run(int flush) {
        if (room() == 0) return;
        boolean isRepeat = out.isEmpty() && inputLeft() == 0 && flush <= lastFlush && flush != FINISH;
        lastFlush = flush;
        if (isRepeat) return;
        if (!drain() || !writeHeader() || !writeBlocks(flush)) {
            if (room() == 0) lastFlush = INTERRUPTED;
        } else if (flush == FINISH) {
            if (needsChecksum) out.writeHighFirst(adler, 4);
            needsChecksum = false;
            drain();
            isFinished = out.isEmpty();
        }
    }

    /** Says whether it is all out. */
    private boolean writeHeader() {
        if (!needsHeader) return true;
        needsHeader = false;
        boolean hasDictionary = window.at > 0;
        int effort = level < 2 || strategy == Deflater.HUFFMAN_ONLY ? 0 : 2 + Integer.signum(level - DEFAULT_LEVEL);
        int header = METHOD | effort << 6 | (hasDictionary ? Format.HAS_DICTIONARY : 0);
        out.writeHighFirst(header + Format.HEADER_DIVISOR - header % Format.HEADER_DIVISOR, 2);
        if (hasDictionary) out.writeHighFirst(adler, 4);
        adler = 1;
        drain();
        return out.isEmpty();
    }

    /** Says whether the flush is complete. */
    private boolean writeBlocks(int flush) {
        if (hasLastBlock) return inputLeft() == 0;
        if (flush == Deflater.NO_FLUSH && inputLeft() == 0 && window.ahead == 0) return true;
        if (!(level == 0 ? storer.run(flush) : matcher.run(flush))) return false;
        if (flush == FINISH) return true;
        // An empty stored block brings the stream to the end of a byte.
        if (flush != END_BLOCK) out.writeStoredHeader(0, false);
        if (flush == Deflater.FULL_FLUSH) window.reset();
        return drain();
    }
}
