package sun.security.util;

import java.util.jar.Manifest;

/** The JDK makes one for its JarVerifier, and ours has no use for it. */
public class ManifestEntryVerifier {
    public ManifestEntryVerifier(Manifest manifest, String manifestName) {}
}
