package java.util.zip;

/**
 * Chooses the widths of a code by Huffman's method: join the two lightest nodes until one is left. Many codes are
 * equally good, so the shape of the heap, and which of two equal nodes it prefers, decide the bytes that are written.
 */
final class HuffmanTree {
    /** A weight is a count above the height of the node, so that of two equal counts the flatter is lighter. */
    private static final int HEIGHT_BITS = 8;

    private static final int HEIGHT_MASK = 0xFF;
    private static final int NODES = 2 * Format.SYMBOLS;

    // A node is a symbol, or a number from Format.SYMBOLS up.
    private final int[] weights = new int[NODES];
    private final char[] parents = new char[NODES];
    private final byte[] depths = new byte[NODES];

    /** From index 1, with the lightest first. */
    private final char[] heap = new char[Format.SYMBOLS + 1];

    /** Every node but the root, in the order that they were joined. */
    private final char[] joined = new char[NODES];

    private final int[] leavesByDepth = new int[Format.MAX_CODE_BITS + 1];
    private int heapSize;
    private int joinedCount;

    void chooseWidths(Encoding code, int widest) {
        gatherLeaves(code);
        depths[joinAll()] = 0;
        for (int depth = 0; depth <= widest; depth++) leavesByDepth[depth] = 0;
        int tooDeep = 0;
        for (int i = joinedCount - 1; i >= 0; i--) {
            int node = joined[i];
            int depth = Math.min(depths[parents[node]] + 1, widest);
            if (depths[parents[node]] == widest) tooDeep++;
            depths[node] = (byte) depth;
            if (node >= Format.SYMBOLS) continue;
            leavesByDepth[depth]++;
            code.widths[node] = (byte) depth;
        }
        if (tooDeep > 0) flatten(code, widest, tooDeep);
    }

    private void gatherLeaves(Encoding code) {
        heapSize = code.used = 0;
        for (int symbol = 0; symbol < code.counts.length; symbol++) {
            code.widths[symbol] = 0;
            if (code.counts[symbol] != 0) addLeaf(code, symbol, code.counts[symbol]);
        }
        // Some readers need every code to have two symbols.
        while (heapSize < 2) addLeaf(code, code.used <= 2 ? code.used : 0, 1);
    }

    private void addLeaf(Encoding code, int symbol, int count) {
        heap[++heapSize] = (char) symbol;
        weights[symbol] = count << HEIGHT_BITS;
        code.used = Math.max(code.used, symbol + 1);
    }

    /** Gives the root. */
    private int joinAll() {
        for (int place = heapSize / 2; place >= 1; place--) sink(heap[place], place);
        joinedCount = 0;
        for (char parent = Format.SYMBOLS; heapSize > 1; parent++) {
            int first = adoptLightest(parent);
            sink(heap[heapSize--], 1);
            int second = adoptLightest(parent);
            int height = Math.max(first & HEIGHT_MASK, second & HEIGHT_MASK) + 1;
            weights[parent] = (first & ~HEIGHT_MASK) + (second & ~HEIGHT_MASK) + height;
            sink(parent, 1);
        }
        return heap[1];
    }

    /** Gives its weight. */
    private int adoptLightest(char parent) {
        char node = heap[1];
        joined[joinedCount++] = node;
        parents[node] = parent;
        return weights[node];
    }

    private void sink(char node, int place) {
        for (int child; (child = 2 * place) <= heapSize; place = child) {
            if (child < heapSize && weights[heap[child + 1]] <= weights[heap[child]]) child++;
            if (weights[node] <= weights[heap[child]]) break;
            heap[place] = heap[child];
        }
        heap[place] = node;
    }

    /**
     * Makes room for the leaves that were lifted to the limit, each time by moving the deepest other leaf down to
     * share a parent with one. The widths are then dealt out again, the widest to the rarest symbols.
     */
    private void flatten(Encoding code, int widest, int tooDeep) {
        for (; tooDeep > 0; tooDeep -= 2) {
            int depth = widest - 1;
            while (leavesByDepth[depth] == 0) depth--;
            leavesByDepth[depth]--;
            leavesByDepth[depth + 1] += 2;
            leavesByDepth[widest]--;
        }
        for (int i = 0, width = widest; i < joinedCount; i++) {
            if (joined[i] >= Format.SYMBOLS) continue;
            while (leavesByDepth[width] == 0) width--;
            leavesByDepth[width]--;
            code.widths[joined[i]] = (byte) width;
        }
    }
}
