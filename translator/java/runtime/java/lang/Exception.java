package java.lang;

/** A condition that a program may want to catch. */
public class Exception extends Throwable {
    public Exception() {}

    public Exception(String message) { super(message); }

    public Exception(Throwable cause) { super(cause); }

    public Exception(String message, Throwable cause) { super(message, cause); }

    protected Exception(String message, Throwable cause, boolean suppression, boolean writableTrace) {
        super(message, cause, suppression, writableTrace);
    }
}
