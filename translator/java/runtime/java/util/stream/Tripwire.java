package java.util.stream;

/** The JDK's debugging aid, switched off. */
final class Tripwire {
    static final boolean ENABLED = false;

    private Tripwire() {}
}
