import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.Deflater;

/** Every byte that a Deflater gives, and its state after each call, however it is fed, drained, flushed and changed. */
final class Deflating {
    final Deflater deflater;
    final boolean isBare = Dice.oneIn(2);
    final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Samples.Digest digest = new Samples.Digest();
    private final boolean usesBuffers = Dice.oneIn(4);

    Deflating() {
        int level = Dice.oneIn(8) ? 0 : Dice.below(11) - 1;
        deflater = new Deflater(level, isBare);
        Dice.note("level " + level + (isBare ? " bare" : ""));
    }

    static void round() {
        Deflating trial = new Deflating();
        do {
            if (Dice.oneIn(4)) trial.setDictionary();
            trial.compress(Samples.of(Samples.size()), true);
            Dice.note(Samples.brief(trial.output.toByteArray()) + " " + trial.digest);
            if (Dice.oneIn(5)) trial.misuse();
            trial.deflater.reset();
        } while (Dice.oneIn(3));
        if (Dice.oneIn(4)) trial.compressSkewed();
        trial.deflater.end();
        if (Dice.oneIn(10)) trial.misuse();
    }

    /** With no matches and no flushes to even it out, the code would be wider than the format allows. */
    private void compressSkewed() {
        byte[] data = new byte[Math.min(Samples.largest, 4000 + Dice.below(12_000))];
        Samples.skew(data, 0, data.length);
        deflater.setLevel(1);
        deflater.setStrategy(Deflater.HUFFMAN_ONLY);
        deflater.setInput(data);
        deflater.finish();
        while (!deflater.finished()) step(40000, Deflater.NO_FLUSH);
        Dice.note(Samples.brief(output.toByteArray()));
    }

    /** A wild run may change the dictionary, or leave a flush half done. */
    void compress(byte[] data, boolean mayBeWild) {
        boolean isWild = mayBeWild && Dice.oneIn(3);
        int piece = Dice.pick(data.length / 200, data.length / 5, 2 * data.length, 40000) + 2;
        int room = Dice.pick(data.length / 500 + 8, 512, 40000, 2 * data.length + 100);
        int flushes = Dice.pick(2, 20, 1 << 30, 1 << 30);
        int changes = Dice.pick(3, 30, 1 << 30, 1 << 30);
        if (Dice.oneIn(3)) deflater.setStrategy(Dice.below(3));
        for (int at = 0, count; at < data.length; at += count) {
            count = Math.min(Dice.below(piece), data.length - at);
            if (Dice.oneIn(changes)) deflater.setLevel(Dice.oneIn(3) ? 0 : Dice.below(11) - 1);
            if (Dice.oneIn(changes) && Dice.oneIn(2)) deflater.setStrategy(Dice.below(3));
            if (isWild && Dice.oneIn(changes)) setDictionary();
            if (usesBuffers && Dice.oneIn(2)) deflater.setInput(Samples.buffer(data, at, count));
            else deflater.setInput(data, at, count);
            if (at + count == data.length && Dice.oneIn(2)) break;
            int flush = Dice.oneIn(flushes) ? Dice.pick(Deflater.SYNC_FLUSH, Deflater.FULL_FLUSH) : Deflater.NO_FLUSH;
            while (step(room, flush) && !isWild || !deflater.needsInput()) {}
        }
        deflater.finish();
        while (!deflater.finished()) step(room, Deflater.NO_FLUSH);
    }

    /** Says whether it filled the output. */
    private boolean step(int most, int flush) {
        int room = Dice.oneIn(2) ? most : Dice.below(Dice.oneIn(4) ? 8 : most);
        byte[] bytes = new byte[room + 1];
        int count;
        if (usesBuffers && Dice.oneIn(2)) {
            ByteBuffer buffer = Samples.buffer(room);
            count = deflater.deflate(buffer, flush);
            buffer.flip().position(1).get(bytes, 1, buffer.remaining());
        } else {
            count = deflater.deflate(bytes, 1, room, flush);
        }
        output.write(bytes, 1, count);
        digest.add(count, deflater.getBytesRead(), deflater.getTotalOut(), deflater.getAdler(), deflater.needsInput());
        return count == room;
    }

    private void setDictionary() {
        byte[] bytes = Samples.of(Samples.size());
        try {
            if (usesBuffers) deflater.setDictionary(Samples.buffer(bytes, 0, bytes.length));
            else deflater.setDictionary(bytes);
            digest.add(deflater.getAdler());
        } catch (IllegalArgumentException refused) {
            digest.add(refused.toString());
        }
    }

    private void misuse() {
        byte[] bytes = new byte[20];
        Dice.attempt("misuse", () -> {
            if (Dice.oneIn(2)) deflater.setInput(bytes, Dice.around(9), Dice.around(9));
            if (Dice.oneIn(3)) deflater.setLevel(Dice.around(9));
            if (Dice.oneIn(3)) deflater.setDictionary(bytes, Dice.around(9), Dice.around(9));
            if (Dice.oneIn(9)) new Deflater(Dice.pick(-2, 10));
            try {
                Dice.note(deflater.deflate(bytes, Dice.around(9), Dice.around(9), Dice.below(5)));
            } catch (InternalError error) {
                Dice.note(error);
            }
            return Arrays.asList(deflater.finished(), deflater.needsInput(), deflater.getBytesRead());
        });
    }
}
