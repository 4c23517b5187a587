package java.util.zip;

import java.svm.Vm;

/**
 * What the JDK's {@link Inflater} and {@link Deflater} keep in zlib: a {@link Decompressor} or a {@link Compressor}.
 * They read and write Deutsch's DEFLATE (RFC 1951), bare or wrapped in a header and a checksum (RFC 1950).
 *
 * <p>Programs can see more than the format settles: the compressed bytes, how much each call takes and gives, and
 * the words of an error. In all of that these classes do as Gailly and Adler's zlib does.
 *
 * <p>The JDK passes its natives the address of their state. Here that is the codec's own address, which is good until
 * the next allocation, and so is taken afresh for each call. The hottest loops too work on addresses, and allocate
 * nothing.
 */
abstract class Codec {
    /** Whether the stream has a header and a checksum. */
    final boolean isWrapped;

    int adler;
    boolean isFinished;

    // The caller's arrays, during one call.
    byte[] input;
    int inputAt;
    int inputEnd;
    byte[] output;
    int outputAt;
    int outputEnd;

    private int inputStart;
    private int outputStart;

    Codec(boolean isWrapped) { this.isWrapped = isWrapped; }

    static <T extends Codec> T at(long address) { return Vm.uncheckedCast(Vm.objectAt((int) address)); }

    /** The address of an array's first element. */
    static int base(Object array) { return Vm.addressOf(array) + Vm.ELEMENTS; }

    /** The ranges are not checked, and may overlap. */
    static void copy(byte[] from, int fromIndex, byte[] to, int toIndex, int count) {
        Vm.copy(base(to) + toIndex, base(from) + fromIndex, count);
    }

    final void setInput(byte[] bytes, int offset, int count) {
        input = bytes;
        inputAt = inputStart = offset;
        inputEnd = offset + count;
    }

    final void setOutput(byte[] bytes, int offset, int count) {
        output = bytes;
        outputAt = outputStart = offset;
        outputEnd = offset + count;
    }

    final int inputLeft() { return inputEnd - inputAt; }
    final int room() { return outputEnd - outputAt; }
    final int taken() { return inputAt - inputStart; }
    final int given() { return outputAt - outputStart; }

    /** Adds to the output, which must have the room. */
    final void give(byte[] bytes, int offset, int count) {
        copy(bytes, offset, output, outputAt, count);
        outputAt += count;
    }

    /** Ends a call, and tells of it as the JDK expects: two counts of 31 bits, and two flags. */
    final long outcome(boolean lastFlag) {
        input = output = null;
        int high = given() >>> 1 | (isFinished ? 1 << 30 : 0) | (lastFlag ? 1 << 31 : 0);
        return (long) high << 32 | (given() << 31 | taken()) & 0xFFFFFFFFL;
    }
}
