import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Every byte that an Inflater gives, its state after each call, and its errors, for sound and for damaged data. */
final class Inflating {
    private final Inflater inflater;
    private final byte[] dictionary;
    private final boolean isBare;
    private final boolean usesBuffers = Dice.oneIn(4);
    private final Samples.Digest digest = new Samples.Digest();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    private Inflating(boolean isBare, byte[] dictionary) {
        this.isBare = isBare;
        this.dictionary = dictionary;
        inflater = new Inflater(isBare);
    }

    static void round() {
        Deflating source = new Deflating();
        byte[] data = Samples.of(Samples.size());
        byte[] dictionary = Dice.oneIn(4) ? Arrays.copyOf(data, Dice.below(data.length + 1)) : null;
        if (dictionary != null) source.deflater.setDictionary(dictionary);
        source.compress(data, false);
        source.output.writeBytes(Samples.of(Dice.pick(0, 1, 20)));
        byte[] packed = source.output.toByteArray();
        Inflating trial = new Inflating(source.isBare, dictionary);
        if (!Arrays.equals(trial.expand(packed), data)) throw new AssertionError("it did not come back");
        for (int i = 0; i < (data.length < 5000 ? 12 : 2); i++) trial.expand(Samples.damaged(packed));
        for (int i = 0; i < 6 && source.isBare; i++) trial.expand(Samples.damaged(oddBlock()));
        if (Dice.oneIn(4)) trial.misuse();
    }

    /** A dynamic block that no compressor would write: its codes may have one symbol, or none, or wide ones. */
    private static byte[] oddBlock() {
        int[] widths = new int[286 + 30];
        deal(widths, 0, 286, 256);
        if (!Dice.oneIn(5)) deal(widths, 286, 30, Dice.below(30));
        StringBuilder bits = new StringBuilder("101" + "10111" + "10111" + "1111");
        // The widths are in a code of four bits for each of 0 to 15, and with no runs.
        bits.append("000".repeat(3)).append((Dice.oneIn(20) ? "000" : "001").repeat(16));
        for (int width : widths) bits.append(Integer.toBinaryString(16 + width).substring(1));
        byte[] bytes = new byte[bits.length() / 8 + 40];
        int ones = Dice.pick(2, 8);
        for (int i = 0; i < 8 * bytes.length; i++) {
            if (i < bits.length() ? bits.charAt(i) == '1' : !Dice.oneIn(ones)) bytes[i / 8] |= 1 << i % 8;
        }
        return bytes;
    }

    /** Widths of 1, 2, 3 and so on, with the last one twice. */
    private static void deal(int[] widths, int start, int count, int first) {
        int widest = Dice.below(16);
        int symbol = first;
        for (int width = 1; width <= widest + 1; width++, symbol = (symbol + 7) % count) {
            widths[start + symbol] = Math.max(1, Math.min(width, widest));
        }
    }

    private byte[] expand(byte[] packed) {
        inflater.reset();
        output.reset();
        int piece = Dice.pick(packed.length / 300, packed.length / 5, 2 * packed.length) + 2;
        int room = Dice.pick(packed.length / 20 + 3, 512, 40000, 100_000);
        try {
            if (isBare && dictionary != null) setDictionary(dictionary);
            for (int at = 0; !inflater.finished(); ) {
                if (step(Dice.oneIn(2) ? room : Dice.below(Dice.oneIn(4) ? 3 : room))) continue;
                if (inflater.needsDictionary()) {
                    setDictionary(dictionary != null ? dictionary : new byte[1]);
                } else if (inflater.needsInput()) {
                    if (at == packed.length) break;
                    int count = Math.min(Dice.below(piece), packed.length - at);
                    if (usesBuffers && Dice.oneIn(2)) inflater.setInput(Samples.buffer(packed, at, count));
                    else inflater.setInput(packed, at, count);
                    at += count;
                }
            }
        } catch (DataFormatException | IllegalArgumentException failure) {
            Dice.note(failure);
            Dice.attempt("again", () -> step(1));
        }
        noteState();
        Dice.note(inflater.getBytesRead() + ">" + Samples.brief(output.toByteArray()) + " " + digest);
        return output.toByteArray();
    }

    private void setDictionary(byte[] bytes) {
        if (usesBuffers) inflater.setDictionary(Samples.buffer(bytes, 0, bytes.length));
        else inflater.setDictionary(bytes);
    }

    /** Says whether it filled the output. What comes before an error is kept too. */
    private boolean step(int room) throws DataFormatException {
        ByteBuffer buffer = usesBuffers && Dice.oneIn(2) ? Samples.buffer(room) : null;
        byte[] bytes = new byte[room + 1];
        long before = inflater.getBytesWritten();
        try {
            return room == (buffer != null ? inflater.inflate(buffer) : inflater.inflate(bytes, 1, room));
        } finally {
            if (buffer != null) buffer.flip().position(1).get(bytes, 1, buffer.remaining());
            output.write(bytes, 1, (int) (inflater.getBytesWritten() - before));
            noteState();
        }
    }

    private void noteState() {
        digest.add(inflater.getTotalIn(), inflater.getTotalOut(), inflater.getRemaining(), inflater.getAdler());
        digest.add(inflater.finished(), inflater.needsInput(), inflater.needsDictionary());
    }

    private void misuse() {
        byte[] bytes = new byte[20];
        if (Dice.oneIn(2)) inflater.reset();
        if (Dice.oneIn(3)) inflater.end();
        Dice.note(inflater.getRemaining());
        Dice.attempt("misuse", () -> {
            if (Dice.oneIn(2)) inflater.setInput(bytes, Dice.around(9), Dice.around(9));
            if (Dice.oneIn(2)) inflater.setDictionary(bytes, Dice.around(9), Dice.around(9));
            return inflater.inflate(bytes, Dice.around(9), Dice.around(9));
        });
    }
}
