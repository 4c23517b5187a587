/** Prints without end. */
public class Chatterbox {
    public static void main(String[] args) {
        while (true) System.out.println("and another thing");
    }
}
