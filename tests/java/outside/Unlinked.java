public class Unlinked {
    static native byte[] absent(int count, String text);
    static native void unfit(int[] numbers);

    public static void main(String[] args) {
        if (args.length > 0) unfit(null);
        try {
            absent(1, "");
        } catch (UnsatisfiedLinkError failure) {
            System.out.println(failure);
        }
        absent(2, null);
    }
}
