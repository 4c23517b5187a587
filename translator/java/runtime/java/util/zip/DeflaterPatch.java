package java.util.zip;

import java.svm.DirectMemory;
import java.svm.Original;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;

/** The natives, over a {@link Compressor}. */
@Patch("java/util/zip/Deflater")
final class DeflaterPatch {
    @Shadow
    private int inputPos;

    @Shadow
    private int inputLim;

    // The JDK's two drop the input by putting an empty buffer in its place. See ZipUtilsPatch.defaultBuf.

    @Original("reset")
    private native void resetStream();

    @Original("end")
    private native void endStream();

    public void reset() {
        resetStream();
        inputPos = inputLim;
    }

    public void end() {
        endStream();
        inputPos = inputLim;
    }

    private static long init(int level, int strategy, boolean isBare) {
        return Vm.addressOf(new Compressor(level, strategy, !isBare));
    }

    private static int getAdler(long state) { return Codec.at(state).adler; }
    private static void reset(long state) { Codec.<Compressor>at(state).reset(); }

    private static void setDictionary(long state, byte[] bytes, int offset, int count) {
        Codec.<Compressor>at(state).setDictionary(bytes, offset, count);
    }

    private static void setDictionaryBuffer(long state, long address, int count) {
        setDictionary(state, DirectMemory.blockOf(address), (int) address, count);
    }

    /** A change is zero, or a set bit below two bits of strategy and then the level. A call with one does no more. */
    private long deflateBytesBytes(
            long state, byte[] input, int from, int count, byte[] output, int to, int room, int flush, int change) {
        Compressor stream = Codec.at(state);
        stream.setInput(input, from, count);
        stream.setOutput(output, to, room);
        if (change != 0) return stream.outcome(!stream.change(change >> 3, change >> 1 & 3));
        stream.run(flush);
        return stream.outcome(false);
    }

    private long deflateBytesBuffer(
            long state, byte[] input, int from, int count, long to, int room, int flush, int change) {
        return deflateBytesBytes(state, input, from, count, DirectMemory.blockOf(to), (int) to, room, flush, change);
    }

    private long deflateBufferBytes(
            long state, long from, int count, byte[] output, int to, int room, int flush, int change) {
        return deflateBytesBytes(state, DirectMemory.blockOf(from), (int) from, count, output, to, room, flush, change);
    }

    private long deflateBufferBuffer(long state, long from, int count, long to, int room, int flush, int change) {
        return deflateBufferBytes(state, from, count, DirectMemory.blockOf(to), (int) to, room, flush, change);
    }
}
