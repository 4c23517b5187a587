package java.util.zip;

import java.svm.Vm;

/**
 * A cyclic redundancy check of 32 bits, by Sarwate's table. Long inputs go eight bytes at a time, by Kounavis and
 * Berry's slices: slice n has the remainder of each byte when n zero bytes follow it.
 */
final class Crc {
    private static final int SLICES = 8;

    /** A program whose inputs are all shorter than this keeps one slice, of 1 KB. */
    private static final int LONG_INPUT = 512;

    private int[] table = new int[256];

    /** The polynomial has its highest power in the lowest bit. */
    Crc(int polynomial) {
        for (int value = 0; value < 256; value++) {
            int remainder = value;
            for (int bit = 0; bit < 8; bit++) remainder = remainder >>> 1 ^ -(remainder & 1) & polynomial;
            table[value] = remainder;
        }
    }

    int update(int remainder, int value) { return remainder >>> 8 ^ entry(Codec.base(table), 0, remainder ^ value); }

    /** The range is not checked. */
    int update(int remainder, byte[] bytes, int offset, int count) {
        if (count >= LONG_INPUT && table.length == 256) addSlices();
        int at = Codec.base(bytes) + offset;
        int end = at + count;
        if (table.length > 256) {
            while (at < end && (at & 3) != 0) remainder = update(remainder, Vm.read8(at++));
            for (int slices = Codec.base(table); at + 8 <= end; at += 8) {
                remainder = ofWord(slices, 0, Vm.read32(at + 4)) ^ ofWord(slices, 4, remainder ^ Vm.read32(at));
            }
        }
        while (at < end) remainder = update(remainder, Vm.read8(at++));
        return remainder;
    }

    private static int ofWord(int slices, int zeros, int word) {
        return entry(slices, zeros + 3, word) ^ entry(slices, zeros + 2, word >>> 8)
                ^ (entry(slices, zeros + 1, word >>> 16) ^ entry(slices, zeros, word >>> 24));
    }

    private static int entry(int slices, int zeros, int value) {
        return Vm.read32(slices + ((value & 0xFF) << 2) + (zeros << 10));
    }

    private void addSlices() {
        int[] slices = new int[SLICES * 256];
        for (int i = 0; i < slices.length; i++) slices[i] = i < 256 ? table[i] : update(slices[i - 256], 0);
        table = slices;
    }
}
