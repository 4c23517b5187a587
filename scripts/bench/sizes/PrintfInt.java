/** What one printf adds to an image. The number is not a constant. */
public class PrintfInt {
    public static void main(String[] args) {
        int n = args.length + 12;
        System.out.printf("%4d items%n", n);
    }
}
