package jdk.internal.util;

import java.svm.Patch;

/** What the messages of a URI may say is a security property on JDK 25. This gives it its default. */
@Patch("jdk/internal/util/Exceptions")
final class ExceptionsPatch {
    private static volatile boolean enhancedNonSocketExceptionText;

    public static void setup() { enhancedNonSocketExceptionText = true; }
}
