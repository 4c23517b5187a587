public class Control {
    enum Colour { RED, GREEN { @Override public String toString() { return "green"; } }, BLUE }

    static int dense(int n) {
        switch (n) {
            case -1: case 0: return 10;
            case 1: n += 5;
            case 2: n *= 2; break;
            case 4: return 40;
            default: n = -n;
        }
        return n;
    }

    static String sparse(int n) {
        return switch (n) {
            case Integer.MIN_VALUE -> "least";
            case -1000, 3, 77 -> "few";
            case 500, 9000, 123456 -> "some";
            case Integer.MAX_VALUE -> "most";
            default -> "other";
        };
    }

    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }

    public static void main(String... args) {
        for (int n : new int[] {Integer.MIN_VALUE, -1000, -2, -1, 0, 1, 2, 3, 4, 5, 9000, Integer.MAX_VALUE})
            System.out.println(dense(n) + " " + sparse(n));
        for (String word : new String[] {"Aa", "BB", "c"}) {
            switch (word) {
                case "Aa" -> System.out.print(1);
                case "BB" -> System.out.print(2);
                default -> System.out.println(3);
            }
        }
        for (Colour colour : Colour.values()) {
            System.out.println(colour + " " + colour.ordinal() + switch (colour) { case RED -> "!"; default -> "?"; } + Colour.valueOf(colour.name()).compareTo(Colour.GREEN));
        }
        outer:
        for (int i = 0; ; i++) {
            int j = 0;
            do {
                if (j == 2) continue outer;
                if (i == 3) break outer;
                System.out.print(i * 10 + j + (i > 1 && j < 1 || i == 0 ? "+" : " "));
            } while (++j < 5);
        }
        int[][][] cube = new int[2][3][];
        cube[1][2] = new int[] {4, 5};
        long[][] grid = new long[3][2];
        grid[2][1] += cube[1][2][1]--;
        synchronized (grid) {
            System.out.println(cube[0][0] + " " + grid[2][1] + " " + cube[1][2].clone()[1] + " " + depth(200));
        }
        String nothing = null;
        Object alsoNothing = null;
        System.out.println(
                nothing + alsoNothing + 'c' + 1 + true + (char) 66 + 2L + null + " é€😀 " + String.join("|", args));
    }
}
// args: one "two words" é
