package java.util.zip;

import java.svm.DirectMemory;
import java.svm.Original;
import java.svm.Patch;
import java.svm.Shadow;
import java.svm.Vm;

/** The natives, over a {@link Decompressor}. */
@Patch("java/util/zip/Inflater")
final class InflaterPatch {
    @Shadow
    private int inputPos;

    @Shadow
    private int inputLim;

    // How far a call got before it failed.
    @Shadow
    private int inputConsumed;

    @Shadow
    private int outputConsumed;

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

    private static void initIDs() {}
    private static long init(boolean isBare) { return Vm.addressOf(new Decompressor(!isBare)); }
    private static int getAdler(long state) { return Codec.at(state).adler; }
    private static void reset(long state) { Codec.<Decompressor>at(state).reset(); }

    private static void setDictionary(long state, byte[] bytes, int offset, int count) {
        Codec.<Decompressor>at(state).setDictionary(bytes, offset, count);
    }

    private static void setDictionaryBuffer(long state, long address, int count) {
        setDictionary(state, DirectMemory.blockOf(address), (int) address, count);
    }

    private long inflateBytesBytes(long state, byte[] input, int from, int count, byte[] output, int to, int room)
            throws DataFormatException {
        Decompressor stream = Codec.at(state);
        stream.setInput(input, from, count);
        stream.setOutput(output, to, room);
        stream.run();
        if (stream.damage == null) return stream.outcome(stream.needsDictionary());
        inputConsumed = stream.taken();
        outputConsumed = stream.given();
        throw new DataFormatException(stream.damage);
    }

    private long inflateBytesBuffer(long state, byte[] input, int from, int count, long to, int room)
            throws DataFormatException {
        return inflateBytesBytes(state, input, from, count, DirectMemory.blockOf(to), (int) to, room);
    }

    private long inflateBufferBytes(long state, long from, int count, byte[] output, int to, int room)
            throws DataFormatException {
        return inflateBytesBytes(state, DirectMemory.blockOf(from), (int) from, count, output, to, room);
    }

    private long inflateBufferBuffer(long state, long from, int count, long to, int room) throws DataFormatException {
        return inflateBufferBytes(state, from, count, DirectMemory.blockOf(to), (int) to, room);
    }
}
