import java.util.Arrays;

public class Calls {
    static native int add(int a, int b);
    static native long add(long a, long b);
    static native String describe(boolean z, byte b, char c, short s, int i, long j, float f, double d, String t, byte[] a);
    static native boolean not(boolean truth);
    static native float half(float value);
    static native double half(double value);
    static native byte narrow(int value);
    static native char letter();
    static native String echo(String text);
    static native byte[] reverse(byte[] bytes);
    static native int fill(byte[] first, byte[] second, int value);
    static native void fail(String message);
    static native int mistyped();

    static class Inner {
        static native void ping();
    }

    public static void main(String[] args) {
        System.out.println(add(2, 3) + " " + add(Integer.MAX_VALUE, 1) + " " + add(1L << 62, -1L << 31));
        System.out.println(describe(true, (byte) -1, '\uffff', (short) -2, -3, Long.MIN_VALUE, 0.5f, -0.25, "é", new byte[] {-1}));
        System.out.println(not(true) + " " + half(3f) + " " + half(Double.MIN_NORMAL) + " " + narrow(200) + " " + letter());
        System.out.println(echo("\ufeffa\0é😀").equals("\ufeffa\0é😀") + " " + echo("").length() + " " + echo(null));
        System.out.println(Arrays.toString(reverse(new byte[] {1, 2, -3, 4, 5})) + " " + reverse(null));
        byte[] first = new byte[3], second = new byte[Integer.parseInt(args[0])];
        System.out.println(fill(first, second, 7) + " " + Arrays.toString(first) + " " + second[second.length - 1]);
        int sum = 0;
        for (int i = 0; i < second.length; i++) sum = add(sum, 2);
        System.out.println(sum);
        Inner.ping();
        for (Runnable call : new Runnable[] {() -> fail("no luck"), Calls::mistyped}) {
            try {
                call.run();
            } catch (RuntimeException failure) {
                System.out.println(failure);
            }
        }
    }
}
