public class Throwing {
    static class Resource implements AutoCloseable {
        public void close() { throw new IllegalStateException("closing"); }
    }

    static void attempt(Runnable action) {
        try {
            action.run();
        } catch (NullPointerException e) {
            System.out.println("null");
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    static int fail(int n) { throw new UnsupportedOperationException("n=" + n); }

    @SuppressWarnings("finally")
    static int overridden() {
        try { return fail(1); } finally { return 2; }
    }

    static long assignedBefore(int[] array) {
        long progress = 1;
        String note = "a";
        try {
            progress = 2;
            note = "b" + progress;
            progress += 100 + array[5] * (progress = 3);
        } catch (IndexOutOfBoundsException e) {
            try { fail(2); } catch (Exception inner) { progress += note.length(); } finally { progress *= 10; }
        }
        return progress;
    }

    public static void main(String[] args) {
        int zero = args.length;
        int[] none = zero == 0 ? null : new int[0];
        Object[] strings = new String[1];
        attempt(() -> System.out.println(1 + 5 / zero));
        attempt(() -> System.out.println(7L % zero));
        attempt(() -> System.out.println(none.length));
        attempt(() -> none[0] = fail(3));
        attempt(() -> none[-1]++);
        attempt(() -> strings[1] = "x");
        attempt(() -> strings[0] = 1);
        attempt(() -> System.out.println(3L + new long[2][zero - 1].length));
        attempt(() -> System.out.println((String) (Object) 1));
        attempt(() -> System.out.println((Resource[]) strings));
        attempt(() -> { throw null; });
        attempt(() -> "abc".substring(2, 1));
        attempt(() -> System.arraycopy(new int[2], 1, new int[9], 0, 2));
        attempt(() -> System.arraycopy(new int[2], 0, strings, 0, 1));
        attempt(() -> System.arraycopy(new Object[] {1}, 0, strings, 0, 1));
        attempt(() -> Integer.parseInt("12x"));
        try (Resource resource = new Resource()) {
            fail(4);
        } catch (Exception e) {
            System.out.println(e.getMessage() + " " + e.getSuppressed()[0] + " " + e.getStackTrace()[0] + " "
                    + e.getStackTrace()[1]);
            e.printStackTrace(System.out);
        }
        System.out.println(overridden() + " " + assignedBefore(new int[1]));
        throw new Error("the end", new RuntimeException("its cause"));
    }
}
