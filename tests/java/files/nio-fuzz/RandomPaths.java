import java.net.URI;
import java.nio.file.*;
import java.util.*;

/** What can be asked of paths, URIs and globs without a file. */
final class RandomPaths {
    static String text() {
        return Dice.joined(Dice.below(8), "/", "/", "/", "/", "a", "a/", "b/", "ab", ".", "./", "..", "../", "../", " ")
                + (Dice.oneIn(6) ? Dice.pick("é", "€/x", "😀", "\uffee", "\0", "\ud83d", "%41", "#?[\\", ".txt") : "");
    }

    static void round() {
        String first = text(), second = Dice.oneIn(3) ? first + text() : Dice.oneIn(3) ? text() + first : text();
        Dice.attempt("join", () -> Paths.get(first, second, "", text()));
        Dice.attempt("of", () -> {
            Path one = Path.of(first), other = Path.of(second);
            describe(one);
            relate(one, other);
            relate(other, one);
            return one;
        });
        uris();
        globs();
    }

    static void describe(Path path) {
        Dice.note(Arrays.asList(path.getRoot(), path.getParent(), path.getFileName(), path.getNameCount()));
        Dice.note(List.of(path.isAbsolute(), path.normalize(), path.hashCode(), path.toFile().toPath().equals(path)));
        for (Path name : path) Dice.note(name);
        Dice.attempt("name", () -> path.getName(Dice.around(3)));
        Dice.attempt("subpath", () -> path.subpath(Dice.around(2), Dice.around(4)));
        Dice.attempt("absolute", path::toAbsolutePath);
        Dice.attempt("hidden", () -> Files.isHidden(path));
        // A folder's URI ends in a slash, and those outside the grant cannot be seen.
        Dice.attempt("uri", () -> Path.of("none", path.toString()).toUri());
        Dice.attempt("back", () -> Path.of(Path.of("none", path.toString()).toUri()));
    }

    static void relate(Path one, Path other) {
        Dice.note(List.of(one.startsWith(other), one.endsWith(other), one.compareTo(other), one.equals(other)));
        Dice.note(List.of(one.resolve(other), one.resolveSibling(other)));
        Dice.attempt("relativize", () -> one.relativize(other));
    }

    static void uris() {
        String uri = Dice.pick("file:", "file://", "file://", "FILE://", "file://host", "", "nonesuch:")
                + Dice.pick("/", "/", "/", "/", "x", "/%00")
                + Dice.joined(Dice.below(4), "a", "/b", "/", "%20", "%C3%A9", "é", "..")
                + Dice.pick("", "", "", "", "?q", "#f");
        // The JDK drops only one final slash, and so can make a path that ends in one. That bug is not copied.
        Dice.attempt(uri, () -> Path.of(new URI(uri.replaceFirst("(?<=[^:/])/+$", "/"))));
        Dice.attempt("system", () -> FileSystems.getFileSystem(new URI(uri)) == FileSystems.getDefault());
    }

    static void globs() {
        String pattern = Dice.pick("glob:", "glob:", "glob:", "GLOB:", "regex:", "other:", ":", "")
                + Dice.joined(Dice.below(4), "*", "**", "?", "a", "b", "/", ".", "{a,b}", "[a-c]", "[!a]", "{", "\\");
        Dice.attempt(pattern, () -> {
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher(pattern);
            StringBuilder results = new StringBuilder();
            for (String each : List.of("", "a", "b", "ab", "a/b", "/a", "a.b", ".a")) {
                results.append(matcher.matches(Path.of(each)) ? 'y' : 'n');
            }
            return results;
        });
    }
}
