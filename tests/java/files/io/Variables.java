import java.util.*;

/** Shows the variables that its arguments name. */
public class Variables extends Showing {
    public static void main(String[] args) {
        Map<String, String> all = System.getenv();
        for (String name : args) {
            show(name, () -> System.getenv(name) + " " + all.get(name) + " " + all.containsKey(name));
        }
        show("null", () -> System.getenv(null));
        show("null", () -> all.get(null));
        show("null", () -> all.containsValue(null));
        show("number", () -> all.containsKey(1));
        show("put", () -> all.put("A", "b"));
        show("entry", () -> all.entrySet().iterator().next().setValue("b"));
        show("same", () -> all == System.getenv());
        show("all", () -> new TreeMap<>(all));
    }
}
