package sun.nio.fs;

import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;

/** The default file system. HostProvider tells of the design. */
public final class HostFileSystem extends FileSystem {
    private static HostFileSystem instance;

    private final HostProvider provider = new HostProvider();

    private HostFileSystem() {}

    public static FileSystem get() { return instance == null ? instance = new HostFileSystem() : instance; }

    @Override
    public FileSystemProvider provider() { return provider; }

    @Override
    public Path getPath(String first, String... more) {
        for (String next : more) {
            if (!next.isEmpty()) first = first.isEmpty() ? next : first.concat("/").concat(next);
        }
        return HostPath.parse(first);
    }

    @Override
    public PathMatcher getPathMatcher(String syntaxAndPattern) {
        int colon = syntaxAndPattern.indexOf(':');
        if (colon <= 0) throw new IllegalArgumentException();
        String syntax = syntaxAndPattern.substring(0, colon), text = syntaxAndPattern.substring(colon + 1);
        boolean isGlob = syntax.equalsIgnoreCase("glob");
        if (!isGlob && !syntax.equalsIgnoreCase("regex")) {
            throw new UnsupportedOperationException("Syntax '" + syntax + "' not recognized");
        }
        Pattern pattern = Pattern.compile(isGlob ? Globs.toUnixRegexPattern(text) : text);
        return path -> pattern.matcher(path.toString()).matches();
    }

    @Override
    public String getSeparator() { return "/"; }

    @Override
    public Iterable<Path> getRootDirectories() { return Collections.singletonList(new HostPath("/")); }

    @Override
    public Set<String> supportedFileAttributeViews() { return Set.of("basic", "posix"); }

    @Override
    public boolean isOpen() { return true; }

    @Override
    public boolean isReadOnly() { return false; }

    @Override
    public void close() { throw new UnsupportedOperationException(); }

    @Override
    public Iterable<FileStore> getFileStores() { throw Failures.unsupported("java.nio.file.FileStore"); }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() { throw HostAttributes.noOwners(); }

    @Override
    public WatchService newWatchService() { throw Failures.unsupported("java.nio.file.WatchService"); }
}
