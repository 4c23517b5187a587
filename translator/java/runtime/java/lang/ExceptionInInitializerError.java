package java.lang;

/** A static initialiser threw an exception. */
public class ExceptionInInitializerError extends LinkageError {
    public ExceptionInInitializerError() { initCause(null); }

    public ExceptionInInitializerError(String message) { super(message, null); }

    public ExceptionInInitializerError(Throwable thrown) { super(null, thrown); }

    public Throwable getException() { return super.getCause(); }
}
