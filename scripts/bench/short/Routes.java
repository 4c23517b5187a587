import java.util.*;

/** Collections: shortest routes on a random graph. */
public class Routes {
    record Edge(int to, int length) {}

    public static void main(String[] args) {
        Random random = new Random(7);
        Map<Integer, List<Edge>> graph = new HashMap<>();
        for (int i = 0; i < 1500; i++) {
            Edge edge = new Edge(random.nextInt(300), 1 + random.nextInt(20));
            graph.computeIfAbsent(random.nextInt(300), key -> new ArrayList<>()).add(edge);
        }
        Map<Integer, Integer> distances = new TreeMap<>();
        PriorityQueue<Edge> queue = new PriorityQueue<>(Comparator.comparingInt(Edge::length));
        queue.add(new Edge(0, 0));
        while (!queue.isEmpty()) {
            Edge next = queue.poll();
            if (distances.putIfAbsent(next.to(), next.length()) != null) continue;
            for (Edge edge : graph.getOrDefault(next.to(), List.of())) {
                queue.add(new Edge(edge.to(), next.length() + edge.length()));
            }
        }
        List<Integer> sorted = new ArrayList<>(new HashSet<>(distances.values()));
        Collections.sort(sorted, Collections.reverseOrder());
        Deque<Integer> farthest = new ArrayDeque<>(sorted.subList(0, 5));
        System.out.println(distances.size() + " places; the farthest lie at " + farthest);
    }
}
