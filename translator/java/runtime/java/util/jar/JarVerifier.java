package java.util.jar;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.svm.Computed;
import sun.security.util.Debug;
import sun.security.util.ManifestEntryVerifier;

/**
 * Checks no signatures. So that a program cannot take a signed jar for a checked one, it refuses any that it is asked
 * to check. The JDK shows it the files of META-INF first, and drops it when it says that there is nothing to verify.
 */
class JarVerifier {
    @Computed
    static Debug debug;

    final String manifestName;
    final byte[] manifestRawBytes;
    private boolean isPastSignatures;

    JarVerifier(String manifestName, byte[] manifest) {
        this.manifestName = manifestName;
        manifestRawBytes = manifest;
    }

    static Debug debug() { return null; }

    void beginEntry(JarEntry entry, ManifestEntryVerifier digests) {
        String name = entry.getName();
        if (!hasAt(name, name.startsWith("/") ? 1 : 0, "META-INF/")) {
            isPastSignatures |= !entry.isDirectory();
        } else if (hasAt(name, name.length() - 3, ".SF")) {
            throw new UnsatisfiedLinkError(
                    "checking the signature " + name + " is not supported (security providers); pass verify = false");
        }
    }

    private static boolean hasAt(String name, int at, String part) {
        return name.regionMatches(true, at, part, 0, part.length());
    }

    void update(int count, byte[] bytes, int offset, int room, ManifestEntryVerifier digests) {}
    void doneWithMeta() { isPastSignatures = true; }
    boolean nothingToVerify() { return isPastSignatures; }

    // An unsigned jar has no signers. Later JDKs ask with the entry alone.

    Certificate[] getCerts(JarFile jar, JarEntry entry) { return getCerts(entry); }
    Certificate[] getCerts(JarEntry entry) { return null; }
    CodeSigner[] getCodeSigners(JarFile jar, JarEntry entry) { return getCodeSigners(entry); }
    CodeSigner[] getCodeSigners(JarEntry entry) { return null; }

    /** JarFile names it, for the signed jars that never get so far. */
    static class VerifierStream extends FilterInputStream {
        VerifierStream(Manifest manifest, JarEntry entry, InputStream in, JarVerifier verifier) { super(in); }
    }
}
