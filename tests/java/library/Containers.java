import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;

public class Containers {
    enum Day { MON, TUE, WED }
    record Clash(int n) implements Comparable<Clash> {
        public int hashCode() { return 1; }
        public int compareTo(Clash other) { return n - other.n; }
    }

    static void show(Object... all) { System.out.println(Arrays.deepToString(all)); }

    public static void main(String[] args) {
        List<Integer> list = new ArrayList<>(List.of(5, 3, 9, 1, 7));
        Collections.shuffle(list, new Random(4));
        show(list, Collections.max(list), list.subList(1, 3), list.toArray(new Integer[0]),
                new LinkedList<>(list).descendingIterator().next());
        list.sort(Comparator.reverseOrder());
        list.removeIf(n -> n == 3);
        show(list, Collections.unmodifiableList(list).hashCode(), new PriorityQueue<>(list), new ArrayDeque<>(list),
                new TreeSet<>(list).headSet(7), new Vector<>(list));
        for (Map<String, Integer> map :
                List.<Map<String, Integer>>of(new HashMap<>(), new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                        new LinkedHashMap<>(), new Hashtable<>(), new ConcurrentHashMap<>(), new WeakHashMap<>())) {
            for (String word : "the quick brown Fox jumps over The lazy fox".split(" "))
                map.merge(word, word.length(), Integer::sum);
            map.computeIfAbsent("z", String::length);
            show(map);
        }
        Set<Clash> crowded = new HashSet<>();
        for (int i = 0; i < 30; i++) crowded.add(new Clash(i * 7 % 30));
        show(crowded, EnumSet.complementOf(EnumSet.of(Day.TUE)), new EnumMap<>(Map.of(Day.WED, 1)),
                BitSet.valueOf(new long[] {37}), Optional.of(3).map(n -> n + 1));
        Stack<Character> stack = new Stack<>();
        stack.push('a');
        double[] doubles = {2.5, -0.0, Double.NaN, 0.0, -1};
        Arrays.sort(doubles);
        show(stack, doubles, Arrays.binarySearch(doubles, 2.5), Arrays.equals(new int[2], new int[2]),
                Arrays.copyOfRange(new long[] {1, 2}, 1, 4), new StringJoiner("-", "<", ">").add("a").add("b"));
        Random random = new Random(42);
        show(random.nextInt(), random.nextInt(10), random.nextLong(), random.nextDouble(), random.nextGaussian(),
                random.nextBoolean(), random.nextInt(5, 9), random.ints(3, 0, 9).toArray(),
                new SplittableRandom(1).nextInt(100));
        AtomicReference<String> reference = new AtomicReference<>("a");
        LongAdder adder = new LongAdder();
        adder.add(4);
        show(new AtomicInteger(1).addAndGet(2), new AtomicLong().updateAndGet(n -> n - 1),
                new AtomicBoolean().getAndSet(true), reference.accumulateAndGet("b", String::concat),
                new AtomicIntegerArray(2).incrementAndGet(1), adder);
        show(new CopyOnWriteArrayList<>(list), new StringTokenizer("a b").countTokens(),
                Base64.getEncoder().encodeToString("hello".getBytes()), new UUID(1, 2),
                ThreadLocalRandom.current().nextInt(1), new IdentityHashMap<>(Map.of(1, 2)));
        try {
            for (int n : list) list.add(n);
        } catch (ConcurrentModificationException e) {
            show(e);
        }
        try {
            List.of(1).add(2);
        } catch (UnsupportedOperationException e) {
            show(e);
        }
    }
}
