package java.lang;

/** An exception that needs no declaring. */
public class RuntimeException extends Exception {
    public RuntimeException() {}

    public RuntimeException(String message) { super(message); }

    public RuntimeException(Throwable cause) { super(cause); }

    public RuntimeException(String message, Throwable cause) { super(message, cause); }

    protected RuntimeException(String message, Throwable cause, boolean suppression, boolean writableTrace) {
        super(message, cause, suppression, writableTrace);
    }
}
