import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Collections of boxed numbers: hash maps, tree maps and queues. */
public class Maps {
    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        int checksum = 0;
        int seed = 1;
        for (int round = 0; round < rounds; round++) {
            Map<Integer, Integer> counts = new HashMap<>();
            for (int i = 0; i < 60_000; i++) counts.merge((seed = seed * 1103515245 + 12345) >>> 19, 1, Integer::sum);
            TreeMap<Integer, Integer> ordered = new TreeMap<>();
            for (Map.Entry<Integer, Integer> entry : counts.entrySet())
                ordered.put(entry.getKey() * 7 % 8191, entry.getValue());
            ArrayDeque<Integer> window = new ArrayDeque<>();
            for (int key : ordered.keySet()) {
                window.addLast(ordered.get(key));
                if (window.size() > 100) checksum = checksum * 31 + window.removeFirst();
            }
        }
        System.out.println(checksum);
    }
}
