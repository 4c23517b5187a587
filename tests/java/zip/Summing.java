import java.util.zip.*;

/** The three checksums, of bytes, arrays and buffers at every alignment. */
final class Summing {
    static void round() {
        Checksum sum = Dice.pick(new CRC32(), new CRC32C(), new Adler32());
        byte[] data = Samples.of(Samples.size());
        // The largest bytes bring Adler's sums nearest to overflowing.
        if (Dice.oneIn(4)) java.util.Arrays.fill(data, (byte) -1);
        for (int i = 0; i < 8; i++) {
            int offset = Dice.below(data.length + 1);
            int count = Dice.below(data.length - offset + 1);
            Dice.attempt("", () -> {
                switch (Dice.below(8)) {
                    case 0 -> sum.update((int) Dice.bits());
                    case 1 -> sum.update(data);
                    case 2 -> sum.reset();
                    case 3, 4 -> sum.update(Samples.buffer(data, offset, count));
                    case 5 -> sum.update(data, Dice.around(data.length), Dice.around(data.length));
                    default -> sum.update(data, offset, count);
                }
                return sum.getValue();
            });
        }
    }
}
