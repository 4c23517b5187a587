/** Int arrays: a sieve, a matrix product and a longest common subsequence. The argument scales the work. */
public class IntArrays {
    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 160;
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            checksum = checksum * 31 + countPrimes(300_000 + round);
            checksum = checksum * 31 + multiply(100, round);
            checksum = checksum * 31 + commonLength(700, round);
        }
        System.out.println(checksum);
    }

    static int countPrimes(int limit) {
        boolean[] composite = new boolean[limit];
        int count = 0;
        for (int n = 2; n < limit; n++) {
            if (composite[n]) continue;
            count++;
            for (int multiple = 2 * n; multiple < limit; multiple += n) composite[multiple] = true;
        }
        return count;
    }

    static int multiply(int size, int seed) {
        int[][] a = new int[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) a[i][j] = i * j + seed;
        }
        int checksum = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                int sum = 0;
                for (int k = 0; k < size; k++) sum += a[i][k] * a[k][j];
                checksum ^= sum + i;
            }
        }
        return checksum;
    }

    static int commonLength(int size, int seed) {
        int[] text = new int[2 * size];
        for (int i = 0; i < text.length; i++) text[i] = (seed = seed * 1103515245 + 12345) >>> 29;
        int[] previous = new int[size + 1];
        int[] row = new int[size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                row[j + 1] = text[i] == text[size + j] ? previous[j] + 1 : Math.max(row[j], previous[j + 1]);
            }
            int[] spare = previous;
            previous = row;
            row = spare;
        }
        return previous[size];
    }
}
