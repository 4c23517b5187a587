package java.nio.channels;

import java.io.InputStream;
import java.io.OutputStream;
import java.svm.Patch;
import java.util.Objects;

/** Treats the console's descriptors as it does any stream, since there are no file channels. */
@Patch("java/nio/channels/Channels")
final class ChannelsPatch {
    public static ReadableByteChannel newChannel(InputStream in) {
        Object channel = new Channels$ReadableByteChannelImplPatch(Objects.requireNonNull(in, "in"));
        return (ReadableByteChannel) channel;
    }

    public static WritableByteChannel newChannel(OutputStream out) {
        Object channel = new Channels$WritableByteChannelImplPatch(Objects.requireNonNull(out, "out"));
        return (WritableByteChannel) channel;
    }
}
