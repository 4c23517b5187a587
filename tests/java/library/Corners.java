import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.*;

/** What the audit's single calls cannot reach: sequences of calls, and identity. */
public class Corners {
    /** Comparable, but not with its own kind, and all in one bucket. */
    record Misfit(int n) implements Comparable<String> {
        @Override public int hashCode() { return 7; }
        @Override public int compareTo(String other) { return 1; }
    }

    public static void main(String[] args) throws Exception {
        for (Map<Misfit, Integer> map : List.<Map<Misfit, Integer>>of(new HashMap<>(), new ConcurrentHashMap<>())) {
            for (int i = 0; i < 40; i++) map.put(new Misfit(i), i);
            System.out.println(map.size() + " " + map.get(new Misfit(23)) + " " + map.get(new Misfit(40)));
        }

        StringBuilder builder = new StringBuilder("abc");
        IntStream late = builder.chars();
        System.out.println(builder.insert(1, builder) + " " + late.count());
        String empty = builder.substring(1, 1);
        System.out.println((empty == "") + " " + (empty + empty == "") + " " + (new StringBuilder().toString() == ""));

        Stream<Integer> stream = List.of(1, 2, 3).parallelStream().map(n -> n * n);
        System.out.println(stream.isParallel() + " " + stream.sequential().isParallel());
        System.out.println(stream.parallel().toList());

        LockSupport.unpark(Thread.currentThread());
        LockSupport.park();
        Thread.currentThread().interrupt();
        LockSupport.park();
        System.out.println(Thread.interrupted());
    }
}
