/** Allocates 10 GB in all, with 10 MB of it live. */
public class Churn {
    public static void main(String[] args) {
        int[][] live = new int[10_000][];
        for (int i = 0; i < 10_000_000; i++) live[i % live.length] = new int[250];
        System.out.println(live[0].length);
    }
}
