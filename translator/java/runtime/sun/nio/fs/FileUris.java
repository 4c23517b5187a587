package sun.nio.fs;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.svm.Text;

/** Paths as `file:` URIs, and back. */
final class FileUris {
    /** Besides letters and digits, what RFC 2396 lets a path hold unescaped. */
    private static final String PLAIN = "-_.!~*'():@&=+$,;/";

    private FileUris() {}

    static URI of(HostPath absolute) {
        StringBuilder text = new StringBuilder("file://");
        for (byte each : absolute.bytes()) {
            boolean isLetter = (each | ' ') >= 'a' && (each | ' ') <= 'z';
            if (isLetter || each >= '0' && each <= '9' || PLAIN.indexOf(each) >= 0) text.append((char) each);
            else text.append('%').append(Text.hex(each & 0xFF, 2));
        }
        if (absolute.getNameCount() > 0 && absolute.describe(true).isFolder()) text.append('/');
        return URI.create(text.toString());
    }

    static Path toPath(URI uri) {
        require(uri.isAbsolute(), "URI is not absolute");
        require(!uri.isOpaque(), "URI is not hierarchical");
        require("file".equalsIgnoreCase(uri.getScheme()), "URI scheme is not \"file\"");
        require(uri.getRawAuthority() == null, "URI has an authority component");
        require(uri.getRawFragment() == null, "URI has a fragment component");
        require(uri.getRawQuery() == null, "URI has a query component");
        require(!uri.getPath().isEmpty(), "URI path component is empty");
        // The JDK reads this form as bytes, and leaves any other to File.
        if (!uri.toString().startsWith("file:///")) return new File(uri).toPath();
        require(uri.getPath().indexOf(0) < 0, "Nul character not allowed");
        for (char c : uri.getRawPath().value) require(c < 0x80, "Bad escape");
        return HostPath.parse(uri.getPath());
    }

    static void checkIsRoot(URI uri) {
        require(uri.getScheme().equalsIgnoreCase("file"), "URI does not match this provider");
        require(uri.getRawAuthority() == null, "Authority component present");
        require(uri.getPath() != null, "Path component is undefined");
        require(uri.getPath().equals("/"), "Path component should be '/'");
        require(uri.getRawQuery() == null, "Query component present");
        require(uri.getRawFragment() == null, "Fragment component present");
    }

    private static void require(boolean condition, String message) {
        if (!condition) throw new IllegalArgumentException(message);
    }
}
