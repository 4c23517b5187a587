package java.lang;

/** A class cannot use another that it depends on. */
public class LinkageError extends Error {
    public LinkageError() {}

    public LinkageError(String message) { super(message); }

    public LinkageError(String message, Throwable cause) { super(message, cause); }
}
