import java.util.*;

/** What the fuzzers here share. Each takes a seed and a count of rounds, and prints all that it can observe. */
final class Dice {
    interface Action {
        Object run() throws Exception;
    }

    interface Round {
        void play() throws Exception;
    }

    private static final StringBuilder LINE = new StringBuilder();
    private static Random random;

    /** Each round is one line, and depends on nothing but the seed and its number. */
    static void play(String[] args, Round round) throws Exception {
        for (int number = 0; number < Integer.parseInt(args[1]); number++) {
            random = new Random(new Random(Long.parseLong(args[0]) * 1_000_003 + number).nextLong());
            LINE.setLength(0);
            round.play();
            System.out.println(number + ":" + LINE);
        }
    }

    static int below(int limit) { return random.nextInt(limit); }
    static boolean oneIn(int count) { return below(count) == 0; }
    static long bits() { return random.nextLong(); }

    @SafeVarargs
    static <T> T pick(T... choices) { return choices[below(choices.length)]; }

    /** Nearly always from 0 to the limit. */
    static int around(int limit) { return oneIn(12) ? pick(-1, limit + 1, 100_000) : below(limit + 1); }

    static String joined(int count, String... pieces) {
        StringBuilder text = new StringBuilder();
        while (count-- > 0) text.append(pick(pieces));
        return text.toString();
    }

    static void note(Object value) {
        String text = value instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(value);
        LINE.append(' ');
        for (char c : text.substring(0, Math.min(text.length(), 120)).toCharArray()) {
            if (c >= ' ' && c <= '~') LINE.append(c);
            else LINE.append('\\').append(Integer.toHexString(c));
        }
        if (text.length() > 120) LINE.append("...").append(text.length()).append('#').append(text.hashCode());
    }

    /** The JVM words a NullPointerException from the bytecode. */
    static void attempt(String label, Action action) {
        note("| " + label);
        try {
            note(action.run());
        } catch (Exception thrown) {
            note(thrown instanceof NullPointerException ? "null pointer" : thrown);
        }
    }
}
