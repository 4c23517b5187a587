/** Calls one of the host's functions, which the first argument names, as often as the second says. */
public class HostCalls {
    static native int add(int a, int b);

    static native long addLongs(long a, long b);

    static native String echo(String text);

    static native int first(byte[] bytes);

    public static void main(String[] args) {
        int count = Integer.parseInt(args[1]);
        byte[] bytes = new byte[16];
        switch (args[0]) {
            case "add" -> { for (int i = 0; i < count; i++) add(i, 1); }
            case "addLongs" -> { for (int i = 0; i < count; i++) addLongs(i, 1); }
            case "echo" -> { for (int i = 0; i < count; i++) echo("sixteen letters."); }
            default -> { for (int i = 0; i < count; i++) first(bytes); }
        }
    }
}
