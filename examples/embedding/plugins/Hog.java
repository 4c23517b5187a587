/** Keeps all the memory that it can get. */
public class Hog {
    public static void main(String[] args) {
        Object[] kept = null;
        while (true) kept = new Object[] {kept, new byte[1 << 20]};
    }
}
