/** Recursion: Fibonacci numbers, Takeuchi's function and the queens puzzle. */
public class Recursion {
    public static void main(String[] args) {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 300;
        int checksum = 0;
        for (int round = 0; round < rounds; round++) {
            checksum = checksum * 31 + fibonacci(27 + round % 2);
            checksum = checksum * 31 + takeuchi(20 + round % 3, 14, 7);
            checksum = checksum * 31 + queens(new int[8], 0);
        }
        System.out.println(checksum);
    }

    static int fibonacci(int n) {
        return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
    }

    static int takeuchi(int x, int y, int z) {
        return y >= x ? z : takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
    }

    static int queens(int[] columns, int row) {
        if (row == columns.length) return 1;
        int solutions = 0;
        for (int column = 0; column < columns.length; column++) {
            if (!isSafe(columns, row, column)) continue;
            columns[row] = column;
            solutions += queens(columns, row + 1);
        }
        return solutions;
    }

    static boolean isSafe(int[] columns, int row, int column) {
        for (int earlier = 0; earlier < row; earlier++) {
            if (columns[earlier] == column || Math.abs(columns[earlier] - column) == row - earlier) return false;
        }
        return true;
    }
}
