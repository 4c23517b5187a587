package java.util.zip;

import java.svm.Patch;
import java.svm.Vm;

/** Holds the {@link Codec} itself, which the collector frees with no Cleaner. */
@Patch("java/util/zip/Inflater$InflaterZStreamRef")
final class Inflater$InflaterZStreamRefPatch {
    private Codec codec;

    Inflater$InflaterZStreamRefPatch(Inflater owner, long address) { codec = Codec.at(address); }

    long address() { return Vm.addressOf(codec); }
    void clean() { codec = null; }
    public void run() { clean(); }
}
