package java.nio.channels;

import java.io.InputStream;
import java.svm.Patch;
import java.svm.Shadow;

/** Changes nothing, and lets ChannelsPatch name this private class. */
@Patch("java/nio/channels/Channels$ReadableByteChannelImpl")
final class Channels$ReadableByteChannelImplPatch {
    @Shadow
    Channels$ReadableByteChannelImplPatch(InputStream in) {}
}
