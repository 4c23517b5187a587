package java.util.zip;

import java.nio.charset.Charset;
import java.svm.Encoding;
import java.svm.Patch;
import java.svm.Shadow;

/** Names are nearly always UTF-8, which needs none of the JDK's coders. */
@Patch("java/util/zip/ZipCoder")
final class ZipCoderPatch {
    @Shadow
    private ZipCoderPatch(Charset charset) {}

    public static ZipCoder get(Charset charset) {
        return (ZipCoder) Encoding.of(charset).<Object>ifUtf8(ZipCoder.UTF8, () -> new ZipCoderPatch(charset));
    }
}
