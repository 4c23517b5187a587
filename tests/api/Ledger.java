import java.io.BufferedReader;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Writer;

/** Uses everything that an embedder can give, and computes for long enough to be compiled. */
public class Ledger {
    static native long priceOf(String item);

    public static void main(String[] args) throws IOException, InterruptedException {
        long total = 0;
        try (BufferedReader items = new BufferedReader(new FileReader("items.txt"))) {
            for (String item; (item = items.readLine()) != null; ) total += priceOf(item);
        }
        Thread.sleep(5);
        long squares = 0;
        for (int number = 1; number <= 2_000_000; number++) squares += (long) number * number;
        try (Writer bill = new FileWriter("bill.txt")) {
            bill.write(total + " " + System.getenv("CURRENCY"));
        }
        System.out.print(new String(System.in.readAllBytes()) + squares);
    }
}
