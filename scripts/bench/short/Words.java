import java.util.*;
import java.util.stream.Collectors;

/** A little of everything: counts the words of its input. */
public class Words {
    public static void main(String[] args) {
        Map<String, Integer> counts = new HashMap<>();
        try (Scanner in = new Scanner(System.in)) {
            while (in.hasNextLine()) {
                for (String word : in.nextLine().toLowerCase().split("\\W+")) counts.merge(word, 1, Integer::sum);
            }
        }
        List<Map.Entry<String, Integer>> commonest = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(10)
                .collect(Collectors.toList());
        for (Map.Entry<String, Integer> entry : commonest) {
            System.out.printf("%-12s %3d%n", entry.getKey(), entry.getValue());
        }
    }
}
