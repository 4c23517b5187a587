import java.util.*;
import java.util.stream.*;

public class Streams {
    record Item(String name, int price) {}

    public static void main(String[] args) {
        List<Item> items = IntStream.rangeClosed(1, 12).mapToObj(n -> new Item("i" + n % 5, n * n % 17)).toList();
        System.out.println(""
                + items.stream().collect(
                        Collectors.groupingBy(Item::name, TreeMap::new, Collectors.averagingInt(Item::price))));
        System.out.println(items.stream()
                                   .sorted(Comparator.comparing(Item::price).reversed())
                                   .map(Item::name)
                                   .distinct()
                                   .skip(1)
                                   .limit(3)
                                   .collect(Collectors.joining(",", "[", "]")));
        System.out.println(items.parallelStream().mapToInt(Item::price).summaryStatistics());
        System.out.println(Stream.iterate(1L, n -> n * 3)
                                   .takeWhile(n -> n < 1000)
                                   .flatMap(n -> Stream.of(n, -n))
                                   .collect(Collectors.partitioningBy(n -> n > 0)));
        System.out.println(
                Arrays.toString("hello world".chars().filter(Character::isLetter).boxed().toArray(Integer[] ::new)));
        System.out.println(DoubleStream.of(0.1, 0.2, 0.3).sum() + " "
                + LongStream.range(1, 15).reduce(1, (a, b) -> a * b) + " " + Stream.empty().findFirst());
        System.out.println(
                Stream.concat(Stream.of("a"), "b\nc".lines()).collect(Collectors.toMap(s -> s, String::length)) + " "
                + items.stream().anyMatch(i -> i.price() > 15));
    }
}
