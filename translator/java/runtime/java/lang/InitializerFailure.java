package java.lang;

import java.svm.Types;

/** Why a class could not be initialised, which each later use of the class reports as its cause. */
public final class InitializerFailure {
    private static InitializerFailure latest;

    private InitializerFailure earlier;

    /** Any number that stands for the class. */
    private int key;

    private Throwable cause;

    private InitializerFailure() {}

    /** Like the JVM, it keeps the words and the trace of what was thrown, and not the object. */
    public static void note(int key, Throwable thrown) {
        String what = Types.nameOf(Types.classOf(thrown));
        if (thrown.message != null) what = what.concat(": ").concat(thrown.message);
        InitializerFailure failure = new InitializerFailure();
        failure.cause = new ExceptionInInitializerError(
                "Exception ".concat(what).concat(" [in thread \"").concat(Threads.currentName()).concat("\"]"));
        failure.cause.trace = thrown.trace;
        if (thrown.extras != null) failure.cause.extras.given = thrown.extras.given;
        failure.key = key;
        failure.earlier = latest;
        latest = failure;
    }

    public static Error errorFor(int key, String className) {
        Error error = new NoClassDefFoundError("Could not initialize class ".concat(className));
        for (InitializerFailure each = latest; each != null; each = each.earlier) {
            if (each.key == key) error.setCause(each.cause);
        }
        return error;
    }
}
