import java.util.Arrays;

public class Median {
    static int median(int[] values) {
        int[] sorted = values.clone();
        Arrays.sort(sorted);
        int middle = sorted.length / 2;
        if (sorted.length % 2 == 1) return sorted[middle];
        int sum = sorted[middle - 1] + sorted[middle];
        return sum / 2;
    }

    public static void main(String[] args) {
        int[] timestamps = {1700000300, 1700000100, 1700000400, 1700000200};
        System.out.println(median(timestamps));
    }
}
