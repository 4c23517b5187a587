package java.lang;

/** A condition that a program is not expected to catch. */
public class Error extends Throwable {
    public Error() {}

    public Error(String message) { super(message); }

    public Error(Throwable cause) { super(cause); }

    public Error(String message, Throwable cause) { super(message, cause); }

    protected Error(String message, Throwable cause, boolean suppression, boolean writableTrace) {
        super(message, cause, suppression, writableTrace);
    }
}
