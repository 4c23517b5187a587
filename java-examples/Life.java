import java.io.IOException;

/**
 * Conway's Game of Life. Reads a number of generations (30 by default), then a pattern in the plaintext .cells form
 * (the Gosper glider gun by default), and prints every generation. The pattern starts in the middle of a board that
 * leaves room around it; cells beyond the edge are always dead.
 *
 * <p>The board holds 32 cells in an int and adds up all their neighbours at once, so that even a 16-bit machine keeps
 * up.
 */
public class Life {
    private static final int DEFAULT_GENERATIONS = 30;
    private static final int MAX_GENERATIONS = 100000000;
    private static final int MIN_WIDTH = 40, MIN_HEIGHT = 20, MARGIN = 4, MAX_PATTERN_SIZE = 4096;
    private static final int END = -1;
    private static final int BYTES = 0, UTF_16_LITTLE = 1, UTF_16_BIG = 2;

    /** The gun is 36 cells wide, so each row comes in two halves of 18 bits. */
    private static final int[] GUN = {
        0b000000000000000000, 0b000000100000000000,
        0b000000000000000000, 0b000010100000000000,
        0b000000000000110000, 0b001100000000000011,
        0b000000000001000100, 0b001100000000000011,
        0b110000000010000010, 0b001100000000000000,
        0b110000000010001011, 0b000010100000000000,
        0b000000000010000010, 0b000000100000000000,
        0b000000000001000100, 0b000000000000000000,
        0b000000000000110000, 0b000000000000000000,
    };

    private static int generations = DEFAULT_GENERATIONS;
    private static int encoding = BYTES;
    private static int line = 1;

    /** The pattern's live cells, as x, y pairs, and the box around them. */
    private static int[] pattern = new int[128];
    private static int patternLength;
    private static int minX = MAX_PATTERN_SIZE, maxX, minY = MAX_PATTERN_SIZE, maxY;

    private static int width, height;
    /** A bit a cell, lowest bit leftmost, inside a border of empty words. */
    private static int[][] board, nextBoard;
    /** The board as text. Only cells that change are redrawn. */
    private static byte[] picture;

    public static void main(String[] args) throws IOException {
        if (!readInput()) return;
        layOutBoard();
        for (int generation = 0; generation <= generations; generation++) {
            if (generation > 0) step();
            System.out.print("Generation ");
            System.out.println(generation);
            System.out.write(picture, 0, picture.length);
            System.out.println();
        }
        System.out.flush();
    }

    private static void step() {
        int words = (width + 31) / 32;
        int lastWordMask = -1 >>> -width;
        for (int y = 1; y <= height; y++) {
            for (int word = 1; word <= words; word++) {
                // Each cell's count of the nine cells around and including it, modulo 8, a binary digit a variable.
                int ones = 0, twos = 0, fours = 0;
                for (int nearY = y - 1; nearY <= y + 1; nearY++) {
                    int[] row = board[nearY];
                    int middle = row[word];
                    int left = middle << 1 | row[word - 1] >>> 31;
                    int right = middle >>> 1 | row[word + 1] << 31;
                    int rowOnes = left ^ middle ^ right;
                    int rowTwos = left & middle | right & (left ^ middle);
                    int carry = ones & rowOnes;
                    fours ^= twos & rowTwos | carry & (twos ^ rowTwos);
                    twos ^= rowTwos ^ carry;
                    ones ^= rowOnes;
                }
                // A count of 3 means life, and a count of 4 means no change.
                int before = board[y][word];
                int after = ones & twos & ~fours | before & fours & ~(ones | twos);
                if (word == words) after &= lastWordMask;
                nextBoard[y][word] = after;
                if (after != before) redraw((y - 1) * (width + 1) + (word - 1) * 32, after ^ before);
            }
        }
        int[][] spare = board;
        board = nextBoard;
        nextBoard = spare;
    }

    private static void redraw(int place, int changes) {
        for (; changes != 0; changes >>>= 1, place++) {
            if ((changes & 1) != 0) picture[place] ^= '.' ^ 'O';
        }
    }

    private static void layOutBoard() {
        int patternWidth = maxX - minX + 1, patternHeight = maxY - minY + 1;
        width = patternWidth + 2 * MARGIN < MIN_WIDTH ? MIN_WIDTH : patternWidth + 2 * MARGIN;
        height = patternHeight + 2 * MARGIN < MIN_HEIGHT ? MIN_HEIGHT : patternHeight + 2 * MARGIN;
        board = new int[height + 2][(width + 31) / 32 + 2];
        nextBoard = new int[height + 2][(width + 31) / 32 + 2];

        byte[] text = new byte[height * (width + 1)];
        for (int place = text.length - 1; place >= 0; place--) text[place] = '.';
        for (int place = width; place < text.length; place += width + 1) text[place] = '\n';
        picture = text;

        for (int i = 0; i < patternLength; i += 2) {
            int x = pattern[i] - minX + (width - patternWidth) / 2;
            int y = pattern[i + 1] - minY + (height - patternHeight) / 2;
            board[y + 1][x / 32 + 1] |= 1 << x;
            picture[y * (width + 1) + x] = 'O';
        }
    }

    /** Reads the count and the pattern, and returns whether they made sense. */
    private static boolean readInput() throws IOException {
        boolean seenCount = false, seenCells = false, inComment = false;
        int x = 0, y = 0;
        int previous = '\n';
        while (true) {
            int c = previous == '\n' || previous == '\r' ? readAtLineStart() : readCharacter();
            if (c == END) break;
            if (c == '\n' || c == '\r') {
                if (c == '\r' || previous != '\r') {
                    line++;
                    if (seenCells && (x > 0 || !inComment)) y++;
                }
                x = 0;
                inComment = false;
            } else if (inComment || c == '!') {
                inComment = true;
            } else if (c >= '0' && c <= '9' && !seenCells && (!seenCount || previous >= '0' && previous <= '9')) {
                generations = (seenCount ? generations * 10 : 0) + c - '0';
                seenCount = true;
                if (generations > MAX_GENERATIONS) return fail("too many generations");
            } else if (c == 'O' || c == 'o' || c == '*') {
                if (x >= MAX_PATTERN_SIZE || y >= MAX_PATTERN_SIZE) return fail("a pattern is at most 4096 by 4096");
                addCell(x++, y);
                seenCells = true;
            } else if (c == '.' || c == ' ' || c == '\t') {
                x++;
                seenCells |= c == '.';
            } else {
                return fail("expected a number of generations, then rows of O (alive) and . (dead), or a ! comment");
            }
            previous = c;
        }
        if (!seenCells) addGun();
        return true;
    }

    /** A byte-order mark may open any line, because the count and the pattern often come from different places. */
    private static int readAtLineStart() throws IOException {
        int c = readCharacter();
        if (encoding != BYTES || c >= 0 && c < 0xEF) return c;
        // The simplest machines read a byte 0xFF as the end of the input, and then carry on.
        int mark = (c & 0xFF) << 8 | System.in.read() & 0xFF;
        if (mark == 0xFFFE) encoding = UTF_16_LITTLE;
        else if (mark == 0xFEFF) encoding = UTF_16_BIG;
        else if (mark != 0xEFBB || System.in.read() != 0xBF) return c;
        return readCharacter();
    }

    private static int readCharacter() throws IOException {
        int first = System.in.read();
        if (encoding == BYTES) return first;
        int second = System.in.read();
        if (first == END && second == END) return END;
        return encoding == UTF_16_BIG ? (first & 0xFF) << 8 | second & 0xFF : (second & 0xFF) << 8 | first & 0xFF;
    }

    private static void addGun() {
        for (int half = 0; half < GUN.length; half++) {
            int x = half % 2 * 18 + 17;
            for (int cells = GUN[half]; cells != 0; cells >>= 1, x--) {
                if ((cells & 1) != 0) addCell(x, half / 2);
            }
        }
    }

    private static void addCell(int x, int y) {
        if (patternLength == pattern.length) {
            int[] larger = new int[2 * patternLength];
            for (int i = 0; i < patternLength; i++) larger[i] = pattern[i];
            pattern = larger;
        }
        pattern[patternLength++] = x;
        pattern[patternLength++] = y;
        if (x < minX) minX = x;
        if (x > maxX) maxX = x;
        if (y < minY) minY = y;
        if (y > maxY) maxY = y;
    }

    private static boolean fail(String reason) {
        System.out.print("Error on line ");
        System.out.print(line);
        System.out.print(": ");
        System.out.println(reason);
        return false;
    }
}
