/** printf, and some millions of instructions: counts primes by thousands. */
public class Primes {
    public static void main(String[] args) {
        boolean[] isComposite = new boolean[100_000];
        for (int i = 2; i * i < isComposite.length; i++) {
            if (isComposite[i]) continue;
            for (int multiple = i * i; multiple < isComposite.length; multiple += i) isComposite[multiple] = true;
        }
        for (int from = 0; from < isComposite.length; from += 5000) {
            int count = 0;
            for (int i = Math.max(from, 2); i < from + 5000; i++) if (!isComposite[i]) count++;
            System.out.printf("%,7d %4d %5.1f%%%n", from, count, count / 50.0);
        }
    }
}
