package java.util.zip;

import java.svm.Vm;

/**
 * The input around the place being compressed, in a buffer of two halves. When it is nearly full, the upper half
 * slides down. Places whose next three bytes have the same hash are in a chain, from the latest back, and place 0
 * ends every chain.
 */
final class Window {
    static final int HALF = Format.WINDOW;
    static final int SIZE = 2 * HALF;

    /** With this much ahead, more input could not change a match or the hash after it. */
    static final int ENOUGH_AHEAD = Format.MAX_MATCH + Format.MIN_MATCH + 1;

    /** A match any further back might have slid away. */
    static final int MAX_DISTANCE = HALF - ENOUGH_AHEAD;

    private static final int HASHES = 1 << 15;

    final byte[] bytes = new byte[SIZE];

    /** The place being compressed, and how many bytes there are from it on. */
    int at;

    int ahead;

    /** Where the bytes that are not yet in a written block start. It may have slid below zero. */
    int blockStart;

    /** How many places just before {@link #at} have yet to join their chains. */
    int unchained;

    /** The distance of the last match found. */
    int distance;

    /** By hash, the latest place. */
    private final char[] latest = new char[HASHES];

    /** By a place in its half, the one before it in its chain. */
    private final char[] earlier = new char[HALF];

    void reset() {
        clearChains();
        at = ahead = blockStart = unchained = 0;
    }

    void clearChains() { Vm.zero(Codec.base(latest), 2 * HASHES); }

    int byteAt(int place) { return Vm.read8(Codec.base(bytes) + place); }

    void skip(int count) {
        at += count;
        ahead -= count;
    }

    /** Puts a place at the head of its chain, and gives the one that was there. */
    int chain(int place) {
        int hash = (byteAt(place) << 10 ^ byteAt(place + 1) << 5 ^ byteAt(place + 2)) & HASHES - 1;
        int head = Codec.base(latest) + 2 * hash;
        int before = Vm.read16(head);
        Vm.write16(before, Codec.base(earlier) + 2 * (place & HALF - 1));
        Vm.write16(place, head);
        return before;
    }

    void chainRange(int from, int to) {
        while (from < to) chain(from++);
    }

    /** Takes input until there is enough ahead, or no more. */
    void fill(Compressor source) {
        do {
            if (at >= HALF + MAX_DISTANCE) {
                slideBytes();
                slideChains();
            }
            int count = Math.min(source.inputLeft(), SIZE - at - ahead);
            if (count == 0) return;
            source.take(bytes, at + ahead, count);
            ahead += count;
            for (; unchained > 0 && unchained + ahead >= Format.MIN_MATCH; unchained--) chain(at - unchained);
        } while (ahead < ENOUGH_AHEAD && source.inputLeft() > 0);
    }

    void slideBytes() {
        at -= HALF;
        blockStart -= HALF;
        unchained = Math.min(unchained, at);
        Codec.copy(bytes, HALF, bytes, 0, at + ahead);
    }

    void slideChains() {
        slide(latest);
        slide(earlier);
    }

    /** Two places at a time. One in the upper half loses its top bit, and any other becomes 0. */
    private static void slide(char[] places) {
        for (int at = Codec.base(places), end = at + 2 * places.length; at < end; at += 4) {
            int pair = Vm.read32(at);
            int tops = pair & 0x80008000;
            Vm.write32(pair & tops - (tops >>> 15), at);
        }
    }

    /**
     * Follows a chain from a candidate, for at most so many tries, to the longest match that beats a length. It stops
     * at one that is long enough. Gives its length, or else the length to beat, but never more than there is ahead.
     */
    int longestMatch(int candidate, int toBeat, int tries, int enough) {
        int start = Codec.base(bytes);
        int links = Codec.base(earlier);
        int here = start + at;
        int oldest = Math.max(at - MAX_DISTANCE, 0);
        int best = toBeat;
        // A better match must agree where the best so far ends, which rules out most candidates at once.
        int ends = start + best;
        int next = Vm.read8(here + best);
        int last = Vm.read8(here + best - 1);
        do {
            if (Vm.read8(ends + candidate) == next && Vm.read8(ends + candidate - 1) == last) {
                int length = matchLength(start + candidate, here);
                if (length > best) {
                    best = length;
                    distance = at - candidate;
                    if (length >= enough || length >= ahead) break;
                    ends = start + best;
                    next = Vm.read8(here + best);
                    last = Vm.read8(here + best - 1);
                }
            }
            candidate = Vm.read16(links + 2 * (candidate & HALF - 1));
        } while (candidate > oldest && --tries > 0);
        return Math.min(best, ahead);
    }

    /** For two addresses of one chain, whose third bytes agree if the first two do. */
    private static int matchLength(int there, int here) {
        if (Vm.read8(there) != Vm.read8(here) || Vm.read8(there + 1) != Vm.read8(here + 1)) return 0;
        int length = Format.MIN_MATCH;
        while (length < Format.MAX_MATCH && Vm.read8(there + length) == Vm.read8(here + length)) length++;
        return length;
    }
}
