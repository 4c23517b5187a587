import java.io.*;
import java.nio.file.Path;
import java.time.*;
import java.util.*;

/** Properties in a file, and those that every system has. */
public class Settings extends Showing {
    static final String GUARANTEED = "java.version java.version.date java.vendor java.vendor.url java.home"
            + " java.vm.specification.version java.vm.specification.vendor java.vm.specification.name java.vm.version"
            + " java.vm.vendor java.vm.name java.class.path java.library.path os.name os.arch"
            + " os.version user.name user.home";
    static final String SAME = "java.specification.version java.specification.vendor java.specification.name"
            + " java.class.version java.io.tmpdir user.dir file.separator path.separator line.separator file.encoding"
            + " native.encoding stdin.encoding";

    public static void main(String[] args) throws IOException {
        show("first", () -> System.getProperty("file.separator") + System.getProperty("other", "none"));
        System.setProperty("os.name", "mine");
        System.clearProperty("user.language");
        show("changed", () -> System.getProperty("os.name") + " " + System.getProperties().get("user.language"));
        for (String key : GUARANTEED.split(" ")) show(key, () -> System.getProperty(key) != null);
        for (String key : SAME.split(" ")) show(key, () -> System.getProperty(key));
        System.setProperty("user.dir", "/elsewhere");
        show("unmoved", new File("a")::getAbsolutePath);

        Properties stored = new Properties(), loaded = new Properties();
        stored.putAll(Map.of("b key", " é€=\n", "a", "", "z", "#"));
        long before = System.currentTimeMillis() / 1000;
        try (OutputStream out = new FileOutputStream("bytes")) { stored.store(out, "two\nlines €"); }
        try (Writer out = new FileWriter("chars")) { stored.store(out, null); }
        try (InputStream in = new FileInputStream("bytes")) { loaded.load(in); }
        show("loaded", () -> loaded.equals(stored));
        loaded.list(System.out);
        for (String name : List.of("bytes", "chars")) {
            try (Scanner in = new Scanner(Path.of(name))) {
                while (in.hasNextLine()) System.out.println(withoutDate(in.nextLine(), before));
            }
            new File(name).delete();
        }
    }

    static String withoutDate(String line, long earliest) {
        for (long second = earliest; second <= System.currentTimeMillis() / 1000; second++) {
            LocalDateTime time = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
            String date = String.format("#%.3s %.3s %02d %02d:%02d:%02d UTC %d", time.getDayOfWeek(), time.getMonth(),
                    time.getDayOfMonth(), time.getHour(), time.getMinute(), time.getSecond(), time.getYear());
            if (line.equalsIgnoreCase(date)) return "the date";
        }
        return line;
    }
}
