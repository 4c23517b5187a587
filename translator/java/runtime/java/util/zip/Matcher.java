package java.util.zip;

/**
 * Levels 1 to 9: divides the input into literals and matches, after Ziv and Lempel. The greedy levels take each
 * match as they find it. The lazy ones hold it back for a byte, in case a longer one starts there.
 */
final class Matcher {
    static final int FIRST_LAZY_LEVEL = 4;

    // zlib's parameters, by level.

    /** How many places of a chain are tried. */
    private static final short[] TRIES = {0, 4, 8, 32, 16, 32, 128, 256, 1024, 4096};

    /** With a match this long in hand, only a quarter as many are. */
    private static final short[] GOOD = {0, 4, 4, 4, 4, 8, 8, 8, 32, 32};

    /** A match this long ends the search. */
    private static final short[] ENOUGH = {0, 8, 16, 32, 16, 32, 128, 128, 258, 258};

    /** A lazy level does not try to beat a match this long. A greedy one chains no places within a longer one. */
    private static final short[] LONG = {0, 4, 5, 6, 4, 16, 16, 32, 128, 258};

    /** From further back, the shortest match costs more than its literals. */
    private static final int FAR = 4096;

    private static final int SHORTEST_FILTERED = 6;
    private static final int NO_MATCH = Format.MIN_MATCH - 1;

    private final Compressor stream;
    private final Window window;
    private final Block block;

    /** Whether the byte before the window's place is held back. */
    private boolean isHolding;

    // The length found at the last place, and the one that a search must beat. Without a match each is 0 or NO_MATCH.
    // A search that must beat 0 compares the byte before too, so the difference shows after a change of level.
    private int found;
    private int toBeat;

    Matcher(Compressor stream, Window window, Block block) {
        this.stream = stream;
        this.window = window;
        this.block = block;
    }

    void reset() {
        found = toBeat = NO_MATCH;
        isHolding = false;
    }

    /** Says whether a flush has put all the input into blocks, and may go on to its own ending. */
    boolean run(int flush) {
        boolean hasMatches = stream.strategy != Deflater.HUFFMAN_ONLY;
        int wanted = hasMatches ? Window.ENOUGH_AHEAD : 1;
        while (true) {
            if (window.ahead < wanted) window.fill(stream);
            if (window.ahead < wanted && flush == Deflater.NO_FLUSH) return false;
            if (window.ahead == 0) break;
            if (!advance(hasMatches, Math.min(wanted, window.ahead))) return false;
        }
        if (isHolding) block.addLiteral(window.byteAt(window.at - 1));
        isHolding = false;
        window.unchained = hasMatches ? Math.min(window.at, Format.MIN_MATCH - 1) : 0;
        boolean isLast = flush == Compressor.FINISH;
        return !isLast && block.isEmpty() || writeBlock(isLast);
    }

    /** Goes on while so many bytes are ahead. Like each step, it says whether the output lets it. */
    private boolean advance(boolean hasMatches, int wanted) {
        boolean isLazy = stream.level >= FIRST_LAZY_LEVEL;
        while (window.ahead >= wanted) {
            if (!(!hasMatches ? stepLiterally() : isLazy ? stepLazily() : stepGreedily())) return false;
        }
        return true;
    }

    private boolean stepLiterally() {
        found = 0;
        return takeLiteral();
    }

    private boolean takeLiteral() {
        block.addLiteral(window.byteAt(window.at));
        window.skip(1);
        return writeIfFull();
    }

    private boolean stepGreedily() {
        int candidate = firstCandidate();
        if (candidate != 0) found = search(candidate);
        if (found < Format.MIN_MATCH) return takeLiteral();
        block.addMatch(found, window.distance);
        if (found <= LONG[stream.level] && window.ahead - found >= Format.MIN_MATCH) {
            window.chainRange(window.at + 1, window.at + found);
        }
        window.skip(found);
        found = 0;
        return writeIfFull();
    }

    private boolean stepLazily() {
        int candidate = firstCandidate();
        int heldDistance = window.distance;
        toBeat = found;
        found = candidate != 0 && toBeat < LONG[stream.level] ? ifWorthwhile(search(candidate)) : NO_MATCH;
        if (toBeat >= Format.MIN_MATCH && found <= toBeat) return takeHeldMatch(toBeat, heldDistance);
        boolean wasHolding = isHolding;
        if (wasHolding) {
            block.addLiteral(window.byteAt(window.at - 1));
            writeIfFull();
        }
        isHolding = true;
        window.skip(1);
        return !wasHolding || stream.room() > 0;
    }

    private int ifWorthwhile(int length) {
        if (length >= SHORTEST_FILTERED) return length;
        boolean isPoor = stream.strategy == Deflater.FILTERED || length == Format.MIN_MATCH && window.distance > FAR;
        return isPoor ? NO_MATCH : length;
    }

    private boolean takeHeldMatch(int length, int distance) {
        block.addMatch(length, distance);
        window.chainRange(window.at + 1, window.at + Math.min(length - 1, window.ahead - (Format.MIN_MATCH - 1)));
        window.skip(length - 1);
        isHolding = false;
        found = NO_MATCH;
        toBeat = 0;
        return writeIfFull();
    }

    /** Chains the window's place, and gives the latest one that may match it, or 0. */
    private int firstCandidate() {
        if (window.ahead < Format.MIN_MATCH) return 0;
        int candidate = window.chain(window.at);
        return window.at - candidate <= Window.MAX_DISTANCE ? candidate : 0;
    }

    private int search(int candidate) {
        int level = stream.level;
        int tries = toBeat >= GOOD[level] ? TRIES[level] >> 2 : TRIES[level];
        return window.longestMatch(candidate, toBeat, tries, ENOUGH[level]);
    }

    private boolean writeIfFull() { return !block.isFull() || writeBlock(false); }

    /** Says whether the output has room left. */
    private boolean writeBlock(boolean isLast) {
        block.write(window.bytes, window.blockStart, window.at - window.blockStart, isLast);
        window.blockStart = window.at;
        stream.hasLastBlock = isLast;
        return stream.drain();
    }
}
