import java.io.IOException;

/** Answers each byte at once, though it links a buffer, and goes back over the first two. */
public class Keys {
    public static void main(String[] args) throws IOException {
        System.in.mark(4);
        for (int i = 0; i < 2; i++) System.out.print((char) System.in.read());
        System.in.reset();
        for (int key; (key = System.in.read()) >= 0; ) System.out.print((char) (key - 32));
    }
}
