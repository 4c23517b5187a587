import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Sorting numbers and objects with the class library. */
public class Sorting {
    record Person(int age, int height) {}

    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 100;
        Random random = new Random(1);
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            int[] numbers = new int[25_000];
            for (int i = 0; i < numbers.length; i++) numbers[i] = random.nextInt();
            Arrays.sort(numbers);
            List<Person> people = new ArrayList<>();
            for (int i = 0; i < 6000; i++) people.add(new Person(random.nextInt(100), random.nextInt(200)));
            people.sort(Comparator.comparingInt(Person::age).thenComparingInt(Person::height));
            checksum = checksum * 31 + Arrays.hashCode(numbers) + people.hashCode();
        }
        System.out.println(checksum);
    }
}
