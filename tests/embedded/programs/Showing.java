/** Prints the file that its argument names. */
public class Showing {
  public static void main(String[] args) throws java.io.IOException {
    Tour.show(args[0]);
  }
}
