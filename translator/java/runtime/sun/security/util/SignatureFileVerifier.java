package sun.security.util;

/** Only the limit that JarFile also puts on a manifest. */
public class SignatureFileVerifier {
    public static final int MAX_SIG_FILE_SIZE = 16_000_000;
}
