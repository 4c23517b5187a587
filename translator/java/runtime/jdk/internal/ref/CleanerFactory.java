package jdk.internal.ref;

import java.lang.ref.Cleaner;

/** A cleaner has no thread here, so there is none to share. */
public final class CleanerFactory {
    private CleanerFactory() {}

    public static Cleaner cleaner() { return Cleaner.create(); }
}
