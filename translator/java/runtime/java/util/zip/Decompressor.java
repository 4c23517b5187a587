package java.util.zip;

/**
 * Reads the frame of a stream: its wrapper, and the header of each block. Each stage takes a byte of input only when
 * it needs it, and does nothing until it has all that it needs, so a call can end anywhere.
 */
final class Decompressor extends Expander {
    private static final int HEADER = 0;
    private static final int DICTIONARY_ID = 1;
    private static final int DICTIONARY = 2;
    private static final int BLOCK = 3;
    private static final int STORED_SIZE = 4;
    private static final int STORED_BYTES = 5;
    private static final int CODE_SIZES = 6;
    private static final int WIDTH_CODE = 7;
    private static final int WIDTHS = 8;
    private static final int CODED_BYTES = 9;
    private static final int CHECKSUM = 10;

    /** The widths of a block's two codes, end to end. */
    private final byte[] widths = new byte[Format.FIXED_SYMBOLS + Format.FIXED_DISTANCES];

    private int stage;
    private boolean isLastBlock;
    private boolean hasDictionary;
    private boolean hasFixedCodes;
    private int storedLeft;
    private int symbolCount;
    private int distanceCount;
    private int widthSymbolCount;
    private int widthsRead;

    /** How much of the output is in the checksum. */
    private int summed;

    Decompressor(boolean isWrapped) {
        super(isWrapped);
        reset();
    }

    @Override
    void reset() {
        super.reset();
        stage = isWrapped ? HEADER : BLOCK;
        adler = isWrapped ? 1 : 0;
        isFinished = isLastBlock = hasDictionary = false;
    }

    boolean needsDictionary() { return stage == DICTIONARY; }

    void setDictionary(byte[] bytes, int offset, int count) {
        if (isWrapped && (!needsDictionary() || Adler.update(1, bytes, offset, count) != adler)) {
            throw new IllegalArgumentException(damage);
        }
        remember(bytes, offset, count);
        hasDictionary = true;
    }

    /** Goes as far as the input and the output allow. */
    void run() {
        summed = outputAt;
        while (damage == null && !isFinished && advance()) {}
        sumOutput();
    }

    /** Says whether the stage is done. */
    private boolean advance() {
        return switch (stage) {
            case HEADER -> has(16) && readHeader();
            case DICTIONARY_ID -> has(32) && readDictionaryId();
            case DICTIONARY -> hasDictionary && startSumming();
            case BLOCK -> isLastBlock ? enterAligned(CHECKSUM) : has(3) && readBlockHeader();
            case STORED_SIZE -> has(32) && readStoredSize();
            case STORED_BYTES -> copyStored() && enter(BLOCK);
            case CODE_SIZES -> has(14) && readCodeSizes();
            case WIDTH_CODE -> readWidthCode();
            case WIDTHS -> readWidths() && defineCodes();
            case CODED_BYTES -> expandCodedBlock() && enter(BLOCK);
            default -> isFinished = !isWrapped || has(32) && readChecksum();
        };
    }

    private boolean enter(int next) {
        stage = next;
        return true;
    }

    private boolean enterAligned(int next) {
        bits = bitCount = 0;
        return enter(next);
    }

    private boolean fail(String message) {
        damage = message;
        return false;
    }

    /** Takes input until it holds that many bits, and says whether there was enough. */
    private boolean has(int count) {
        for (; bitCount < count && inputAt < inputEnd; bitCount += 8) bits |= (input[inputAt++] & 0xFF) << bitCount;
        return bitCount >= count;
    }

    /** At most 31 bits. */
    private int take(int count) {
        int value = bits & (1 << count) - 1;
        bits >>>= count;
        bitCount -= count;
        return value;
    }

    private int takeHighFirst16() { return take(8) << 8 | take(8); }
    private int takeHighFirst32() { return takeHighFirst16() << 16 | takeHighFirst16(); }

    private boolean readHeader() {
        int header = takeHighFirst16();
        if (header % Format.HEADER_DIVISOR != 0) return fail("incorrect header check");
        if ((header >> 8 & 15) != Deflater.DEFLATED) return fail("unknown compression method");
        if (256 << (header >> 12) > Format.WINDOW) return fail("invalid window size");
        return enter((header & Format.HAS_DICTIONARY) != 0 ? DICTIONARY_ID : BLOCK);
    }

    private boolean readDictionaryId() {
        adler = takeHighFirst32();
        return enter(DICTIONARY);
    }

    private boolean startSumming() {
        adler = 1;
        return enter(BLOCK);
    }

    private void sumOutput() {
        if (isWrapped && outputAt > summed) adler = Adler.update(adler, output, summed, outputAt - summed);
        summed = outputAt;
    }

    private boolean readChecksum() {
        sumOutput();
        return takeHighFirst32() == adler || fail("incorrect data check");
    }

    private boolean readBlockHeader() {
        isLastBlock = take(1) != 0;
        return switch (take(2)) {
            case Format.STORED -> enterAligned(STORED_SIZE);
            case Format.FIXED -> hasFixedCodes ? enter(CODED_BYTES) : defineFixedCodes();
            case Format.DYNAMIC -> enter(CODE_SIZES);
            default -> fail("invalid block type");
        };
    }

    private boolean readStoredSize() {
        storedLeft = take(16);
        return (storedLeft ^ take(16)) == 0xFFFF ? enter(STORED_BYTES) : fail("invalid stored block lengths");
    }

    private boolean copyStored() {
        int count = Math.min(storedLeft, Math.min(inputLeft(), room()));
        if (count > 0) {
            remember(input, inputAt, count);
            give(input, inputAt, count);
        }
        inputAt += count;
        storedLeft -= count;
        return storedLeft == 0;
    }

    private boolean defineFixedCodes() {
        symbolCount = Format.FIXED_SYMBOLS;
        distanceCount = Format.FIXED_DISTANCES;
        for (int i = 0; i < widths.length; i++) {
            widths[i] = (byte) (i < Format.FIXED_SYMBOLS ? Format.fixedWidth(i) : Format.FIXED_DISTANCE_BITS);
        }
        return hasFixedCodes = defineCodes();
    }

    private boolean readCodeSizes() {
        symbolCount = Format.FIRST_LENGTH + take(5);
        distanceCount = 1 + take(5);
        widthSymbolCount = 4 + take(4);
        widthsRead = 0;
        hasFixedCodes = false;
        boolean fits = symbolCount <= Format.SYMBOLS && distanceCount <= Format.DISTANCES;
        return fits ? enter(WIDTH_CODE) : fail("too many length or distance symbols");
    }

    /** The code for widths borrows the table of distances, which is not yet needed. */
    private boolean readWidthCode() {
        for (; widthsRead < Format.WIDTH_SYMBOLS; widthsRead++) {
            int size = widthsRead < widthSymbolCount ? 3 : 0;
            if (!has(size)) return false;
            widths[Format.WIDTH_ORDER[widthsRead]] = (byte) take(size);
        }
        widthsRead = 0;
        boolean isCode = distances.define(widths, 0, Format.WIDTH_SYMBOLS, false);
        return isCode ? enter(WIDTHS) : fail("invalid code lengths set");
    }

    private boolean readWidths() {
        for (int total = symbolCount + distanceCount; widthsRead < total; ) {
            int entry = distances.entry(bits);
            int width = entry & Decoding.WIDTH_MASK;
            // A code with no symbols reads as zeros, and the block then fails for having no end.
            int symbol = entry >> Decoding.WIDTH_BITS == Decoding.NO_SYMBOL ? 0 : entry >> Decoding.WIDTH_BITS;
            int extra = Format.runExtraBits(symbol);
            if (width + extra > bitCount) {
                if (has(bitCount + 1)) continue;
                return false;
            }
            take(width);
            int run = symbol < Format.REPEAT ? 1 : Format.leastRun(symbol) + take(extra);
            if (run > total - widthsRead || symbol == Format.REPEAT && widthsRead == 0) {
                return fail("invalid bit length repeat");
            }
            int value = symbol < Format.REPEAT ? symbol : symbol == Format.REPEAT ? widths[widthsRead - 1] : 0;
            while (run-- > 0) widths[widthsRead++] = (byte) value;
        }
        return true;
    }

    private boolean defineCodes() {
        if (widths[Format.END_OF_BLOCK] == 0) return fail("invalid code -- missing end-of-block");
        if (!symbols.define(widths, 0, symbolCount, true)) return fail("invalid literal/lengths set");
        if (!distances.define(widths, symbolCount, distanceCount, true)) return fail("invalid distances set");
        return enter(CODED_BYTES);
    }
}
