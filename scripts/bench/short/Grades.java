import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;

/** Scanner and printf: reads names and marks, and prints a report. */
public class Grades {
    public static void main(String[] args) {
        Scanner in = new Scanner(System.in);
        List<String> names = new ArrayList<>();
        List<Double> marks = new ArrayList<>();
        for (int left = in.nextInt(); left > 0; left--) {
            names.add(in.next());
            marks.add(in.nextDouble());
        }
        double total = 0;
        for (int i = 0; i < names.size(); i++) {
            System.out.printf("%2d. %-10s %6.2f%n", i + 1, names.get(i), marks.get(i));
            total += marks.get(i);
        }
        System.out.println("mean " + total / names.size());
    }
}
