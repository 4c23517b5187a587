package sun.security.action;

import java.security.PrivilegedAction;

/** How JDKs before 24 read a system property. */
public class GetPropertyAction implements PrivilegedAction<String> {
    private final String key;
    private final String fallback;

    public GetPropertyAction(String key) { this(key, null); }

    public GetPropertyAction(String key, String fallback) {
        this.key = key;
        this.fallback = fallback;
    }

    @Override
    public String run() { return System.getProperty(key, fallback); }

    public static String privilegedGetProperty(String key) { return System.getProperty(key); }
    public static String privilegedGetProperty(String key, String fallback) {
        return System.getProperty(key, fallback);
    }
}
