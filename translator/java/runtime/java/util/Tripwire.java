package java.util;

/** The JDK's debugging aid, switched off. */
final class Tripwire {
    static final boolean ENABLED = false;

    private Tripwire() {}
}
