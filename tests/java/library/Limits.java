public class Limits {
    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
    static int endless(int n) { return endless(n + 1) + 1; }

    public static void main(String[] args) {
        System.out.println(depth(10_000));
        for (int i = 0; i < 2; i++) {
            try { endless(0); } catch (StackOverflowError error) { System.out.println(error); }
        }
        try {
            System.out.println(new long[Integer.MAX_VALUE - 100][100000].length);
        } catch (OutOfMemoryError error) {
            System.out.println(error);
        }
    }
}
// options: -Xmx64m -Xss4m
