/** Exceptions, thrown through a few frames and their finally blocks. */
public class Exceptions {
    static final class Refusal extends Exception {
        final int code;

        Refusal(int code) {
            super("refused");
            this.code = code;
        }
    }

    private static int cleanups;

    static int descend(int depth, int value) throws Refusal {
        if (depth == 0) {
            if (value % 3 == 0) throw new Refusal(value);
            if (value % 7 == 0) throw new IllegalStateException();
            return value;
        }
        try {
            return descend(depth - 1, value + depth) + 1;
        } finally {
            cleanups++;
        }
    }

    public static void main(String[] args) {
        int count = 4000 * (args.length > 0 ? Integer.parseInt(args[0]) : 140);
        int checksum = 0;
        for (int i = 0; i < count; i++) {
            try {
                checksum += descend(i % 6, i);
            } catch (Refusal refusal) {
                checksum ^= refusal.code;
            } catch (RuntimeException other) {
                checksum *= 3;
            }
        }
        System.out.println(checksum + cleanups);
    }
}
