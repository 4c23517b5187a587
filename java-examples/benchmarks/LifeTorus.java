/** Conway's Life on a board whose edges meet. */
public class LifeTorus {
    private static final int SIZE = 128;

    public static void main(String[] args) {
        int generations = 20 * (args.length > 0 ? Integer.parseInt(args[0]) : 100);
        boolean[][] board = new boolean[SIZE][SIZE];
        int seed = 1;
        for (boolean[] row : board) {
            for (int x = 0; x < SIZE; x++) row[x] = (seed = seed * 1103515245 + 12345) >>> 30 == 0;
        }
        int checksum = 0;
        for (int generation = 0; generation < generations; generation++) {
            boolean[][] next = new boolean[SIZE][SIZE];
            for (int y = 0; y < SIZE; y++) {
                for (int x = 0; x < SIZE; x++) {
                    int neighbours = neighbours(board, x, y);
                    next[y][x] = neighbours == 3 || neighbours == 2 && board[y][x];
                    if (next[y][x]) checksum += x ^ y;
                }
            }
            board = next;
        }
        System.out.println(checksum);
    }

    static int neighbours(boolean[][] board, int x, int y) {
        int count = 0;
        for (int dy = -1; dy <= 1; dy++) {
            boolean[] row = board[y + dy & SIZE - 1];
            for (int dx = -1; dx <= 1; dx++) {
                if ((dx != 0 || dy != 0) && row[x + dx & SIZE - 1]) count++;
            }
        }
        return count;
    }
}
