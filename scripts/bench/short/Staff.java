import java.util.*;
import java.util.stream.*;

/** Streams: groups and sums some records. */
public class Staff {
    enum Team { DESIGN, SALES, SUPPORT }

    record Person(String name, Team team, int age, double pay) {}

    public static void main(String[] args) {
        List<Person> staff = IntStream.range(0, 200)
                .mapToObj(i -> new Person("p" + i, Team.values()[i % 3], 20 + i * 7 % 45, 1000 + i * 37 % 900))
                .collect(Collectors.toList());
        Map<Team, Double> means = staff.stream()
                .collect(Collectors.groupingBy(Person::team, TreeMap::new, Collectors.averagingDouble(Person::pay)));
        means.forEach((team, mean) -> System.out.println(String.format("%-8s %.2f", team, mean)));
        System.out.println(staff.stream()
                .filter(person -> person.age() > 60)
                .sorted(Comparator.comparing(Person::pay).reversed())
                .limit(5)
                .map(Person::name)
                .collect(Collectors.joining(", ")));
        System.out.println(staff.stream().mapToInt(Person::age).distinct().sum());
    }
}
