import java.util.*;
import java.util.stream.*;

public class Everyday {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        Map<String, Integer> counts = new HashMap<>();
        int number = in.nextInt();
        double ratio = in.nextDouble();
        while (in.hasNext()) counts.merge(in.next(), 1, Integer::sum);
        System.out.printf("%5d|%-8.3f|%s%n", number, ratio, counts);
        System.out.println(counts.entrySet()
                                   .stream()
                                   .filter(e -> e.getValue() > 1)
                                   .map(Map.Entry::getKey)
                                   .sorted()
                                   .collect(Collectors.joining(", ")));
    }
}
// input: 42 2.5 the cat and the hat and the bat\n
