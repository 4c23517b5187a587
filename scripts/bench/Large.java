/** Fills 40 MB, and ends. */
public class Large {
    public static void main(String[] args) {
        int[] numbers = new int[10_000_000];
        for (int i = 0; i < numbers.length; i++) numbers[i] = i;
        System.out.println(numbers[numbers.length - 1]);
    }
}
