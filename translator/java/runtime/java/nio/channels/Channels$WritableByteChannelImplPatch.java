package java.nio.channels;

import java.io.OutputStream;
import java.svm.Patch;
import java.svm.Shadow;

/** Changes nothing, and lets ChannelsPatch name this private class. */
@Patch("java/nio/channels/Channels$WritableByteChannelImpl")
final class Channels$WritableByteChannelImplPatch {
    @Shadow
    Channels$WritableByteChannelImplPatch(OutputStream out) {}
}
