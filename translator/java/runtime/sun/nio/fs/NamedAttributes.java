package sun.nio.fs;

import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Attributes that are asked for by a text, such as "size" or "posix:permissions,lastModifiedTime". */
final class NamedAttributes {
    /** The first are those of the view "basic". */
    private static final List<String> ALL = List.of("size", "creationTime", "lastAccessTime", "lastModifiedTime",
            "fileKey", "isDirectory", "isRegularFile", "isSymbolicLink", "isOther", "permissions", "owner", "group");

    private static final int BASIC_COUNT = 9;

    private final HostView view;
    private final List<String> known;
    private final String wanted;

    NamedAttributes(Path path, String text, LinkOption[] options) {
        int colon = text.indexOf(':');
        String name = colon < 0 ? "basic" : text.substring(0, colon);
        if (name.isEmpty()) throw new IllegalArgumentException(text);
        view = new HostView(HostPath.of(path), name, Options.follows(options));
        wanted = text.substring(colon + 1);
        known = switch (name) {
            case "basic" -> ALL.subList(0, BASIC_COUNT);
            case "posix" -> ALL;
            default -> throw new UnsupportedOperationException("View '" + name + "' not available");
        };
    }

    Map<String, Object> read() throws IOException {
        List<String> names = List.of(wanted.split(","));
        for (String name : names) {
            if (!name.equals("*") && !known.contains(name)) throw unrecognized(name);
        }
        HostAttributes attributes = view.readAttributes();
        Map<String, Object> values = new HashMap<>();
        for (String name : known) {
            if (names.contains("*") || names.contains(name)) values.put(name, valueOf(name, attributes));
        }
        return Collections.unmodifiableMap(values);
    }

    private static Object valueOf(String name, HostAttributes attributes) {
        return switch (name) {
            case "size" -> attributes.size();
            case "creationTime" -> attributes.creationTime();
            case "lastAccessTime" -> attributes.lastAccessTime();
            case "lastModifiedTime" -> attributes.lastModifiedTime();
            case "fileKey" -> attributes.fileKey();
            case "isDirectory" -> attributes.isDirectory();
            case "isRegularFile" -> attributes.isRegularFile();
            case "isSymbolicLink" -> attributes.isSymbolicLink();
            case "isOther" -> attributes.isOther();
            case "permissions" -> attributes.permissions();
            default -> throw HostAttributes.noOwners();
        };
    }

    @SuppressWarnings("unchecked")
    void set(Object value) throws IOException {
        switch (known.contains(wanted) ? wanted : "") {
            case "lastModifiedTime" -> view.setTimes((FileTime) value, null, null);
            case "lastAccessTime" -> view.setTimes(null, (FileTime) value, null);
            case "creationTime" -> view.setTimes(null, null, (FileTime) value);
            case "permissions" -> view.setPermissions((Set<PosixFilePermission>) value);
            case "owner", "group" -> throw HostAttributes.noOwners();
            default -> throw unrecognized(view.name() + ":" + wanted);
        }
    }

    private static RuntimeException unrecognized(String name) {
        return new IllegalArgumentException("'" + name + "' not recognized");
    }
}
