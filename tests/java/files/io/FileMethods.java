import java.io.*;
import java.net.URI;
import java.util.*;

/** Each method of File, on the tree that io.test.ts plants. */
public class FileMethods extends Showing {
    public static void main(String[] args) throws Exception {
        String[] names = {"", ".", "a.txt", "a.txt/x/..", "sub", "sub//deep/", "sub/../.hidden",
            "link", "link/../b", "dangling",
            "loop", "loop/x", "missing/./x/../y", "a\0", "é €", "n".repeat(256), "n".repeat(256) + "/x"};
        for (String name : names) describe(new File(name));
        show("joined",
                () -> List.of(new File("", "a"), new File("/", "/a"), new File((File) null, "a"), new File("a", "")));
        show("roots", File::listRoots);
        show("root", () -> new File("/../..").getCanonicalPath() + new File("/").getParent());
        show("separators", () -> File.separator + File.separatorChar + File.pathSeparator + File.pathSeparatorChar);
        show("order", () -> new File("a").compareTo(new File("B")) + " " + new File("a/").equals(new File("a")));
        show("from a URI", () -> new File(new URI("file:///a%20b/")));
        show("by name", () -> new File(".").list((folder, name) -> name.endsWith(".txt")));
        show("by file", () -> new File(".").listFiles(File::isDirectory));
        changes();
        temporaries();
        exit();
    }

    static void describe(File file) {
        show("names",
                () -> Arrays.asList(file, file.getName(), file.getParent(), file.getAbsolutePath(), file.hashCode()));
        show(" canonical", file::getCanonicalFile);
        show(" kind",
                () -> List.of(file.exists(), file.isFile(), file.isDirectory(), file.isHidden(), file.isAbsolute()));
        show(" access", () -> List.of(file.canRead(), file.canWrite(), file.canExecute()));
        show(" size", () -> file.length() + " " + (file.lastModified() > 0));
        show(" list", file::listFiles);
        show(" URI", file::toURI);
    }

    static void changes() {
        for (String name : new String[] {"new", "new", "sub", "missing/x", "a.txt/x", "dangling", "", "/", "a\0"}) {
            show("create", new File(name)::createNewFile);
        }
        for (String name : new String[] {"made", "made", "x/y/z", "x/y/z", "a.txt/y", "p/../q/r", ""}) {
            show("make", () -> new File(name).mkdir() + " " + new File(name).mkdirs());
        }
        String[][] moves = {
            {"new", "made/new"}, {"gone", "x"}, {"x", "x/y/x"}, {"a.txt", "p"}, {"q", "p"}, {".hidden", "é €"}
        };
        for (String[] move : moves) show("rename", () -> new File(move[0]).renameTo(new File(move[1])));
        for (String name : new String[] {"made", "made/new", "made", "made", "link", "."}) {
            show("delete", new File(name)::delete);
        }
        File file = new File("a.txt"), gone = new File("gone");
        for (long time : new long[] {0, 1, 1_234_567_890_123L, 4_000_000_000_999L, -1}) {
            show("time",
                    () -> file.setLastModified(time) + " " + file.lastModified() + " " + gone.setLastModified(time));
        }
        show("modes", () -> List.of(file.setExecutable(true), file.canExecute(), file.setWritable(true, false)));
        show("modes", () -> List.of(new File("é €").setReadOnly(), new File("sub/b").setExecutable(true, false)));
        show("modes", () -> List.of(gone.setReadOnly(), gone.setReadable(true), gone.getFreeSpace()));
    }

    static void temporaries() {
        String[][] names = {
            {"abc", null}, {"x/abc", ".y"}, {"ab", ""}, {"abc", "/x"}, {"abc", "\0"}, {"p".repeat(300), ".txt"}
        };
        for (String[] name : names) {
            for (File folder : new File[] {null, new File("sub"), new File("gone")}) {
                show("temporary", () -> {
                    File file = File.createTempFile(name[0], name[1], folder);
                    String path = withoutRandomness(file.getPath()).replaceAll("p{200,}", "P");
                    return path + " " + file.length() + " " + file.delete();
                });
            }
        }
    }

    static void exit() throws IOException {
        File folder = new File("doomed"), file = new File(folder, "file"), late = new File("late");
        folder.mkdir();
        folder.deleteOnExit();
        file.createNewFile();
        file.deleteOnExit();
        folder.deleteOnExit();
        late.createNewFile();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            System.out.println("still there: " + file.exists());
            late.deleteOnExit();
        }));
        System.exit(3);
    }
}
