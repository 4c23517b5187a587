/** What printing a double adds to an image. The number is not a constant. */
public class PrintDouble {
    public static void main(String[] args) {
        System.out.println(args.length + 1.25);
    }
}
