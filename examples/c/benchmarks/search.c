// Searching, with sets held as bits. Each round counts the ways to place queens, fills a sudoku, and looks some moves
// ahead in a game of reversi, with alpha-beta pruning.
// usage: search [ROUNDS]
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 4500, QUEENS = 9, CELLS = 81, ALL_DIGITS = 0x1ff, LOOKAHEAD = 4, BEST_SCORE = 10000 };

static unsigned positions;

// Each set has the columns of this row that an earlier queen attacks, in one direction.
static unsigned count_queens(uint32_t down, uint32_t left, uint32_t right) {
  const uint32_t all = (1u << QUEENS) - 1;
  if (down == all) return 1;
  unsigned count = 0;
  for (uint32_t safe = all & ~(down | left | right); safe; safe &= safe - 1) {
    uint32_t column = safe & -safe;
    count += count_queens(down | column, (left | column) << 1, (right | column) >> 1);
  }
  return count;
}

typedef struct {
  uint8_t digits[CELLS];
  uint16_t rows[9], columns[9], boxes[9];
} Sudoku;

static int box_of(int cell) { return cell / 27 * 3 + cell % 9 / 3; }

static void toggle(Sudoku *sudoku, int cell, int digit) {
  uint16_t bit = (uint16_t)(1 << (digit - 1));
  sudoku->digits[cell] ^= (uint8_t)digit;
  sudoku->rows[cell / 9] ^= bit;
  sudoku->columns[cell % 9] ^= bit;
  sudoku->boxes[box_of(cell)] ^= bit;
}

// Tries first the cell that has the fewest choices.
static bool solve(Sudoku *sudoku) {
  int best = -1, fewest = 10;
  uint32_t choices = 0;
  positions++;
  for (int cell = 0; cell < CELLS && fewest > 0; cell++) {
    if (sudoku->digits[cell]) continue;
    uint32_t unused = ALL_DIGITS & ~(sudoku->rows[cell / 9] | sudoku->columns[cell % 9] | sudoku->boxes[box_of(cell)]);
    if (__builtin_popcount(unused) >= fewest) continue;
    fewest = __builtin_popcount(unused);
    choices = unused;
    best = cell;
  }
  if (best < 0) return true;
  while (choices) {
    int digit = 32 - __builtin_clz(choices);
    choices ^= 1u << (digit - 1);
    toggle(sudoku, best, digit);
    if (solve(sudoku)) return true;
    toggle(sudoku, best, digit);
  }
  return false;
}

// A board has a bit for each of the 64 squares.
typedef struct {
  uint64_t mine, theirs;
} Reversi;

static const Reversi START = {0x0000000810000000u, 0x0000001008000000u};
static const uint64_t CORNERS = 0x8100000000000081u;

// Moves every piece one square, in one of eight directions. Those that leave the board are lost.
static uint64_t shift(uint64_t board, int direction) {
  static const int DISTANCES[] = {1, 9, 8, 7};
  static const uint64_t KEPT[] = {
    0xfefefefefefefefeu, 0xfefefefefefefefeu, UINT64_MAX, 0x7f7f7f7f7f7f7f7fu,
    0x7f7f7f7f7f7f7f7fu, 0x7f7f7f7f7f7f7f7fu, UINT64_MAX, 0xfefefefefefefefeu,
  };
  int distance = DISTANCES[direction % 4];
  return (direction < 4 ? board << distance : board >> distance) & KEPT[direction];
}

static uint64_t legal_moves(Reversi game) {
  uint64_t moves = 0;
  for (int direction = 0; direction < 8; direction++) {
    uint64_t line = shift(game.mine, direction) & game.theirs;
    for (; line; line &= game.theirs) moves |= line = shift(line, direction);
  }
  return moves & ~(game.mine | game.theirs);
}

// Gives the game as the other player then sees it.
static Reversi play(Reversi game, int square) {
  uint64_t piece = UINT64_C(1) << square, turned = 0;
  for (int direction = 0; direction < 8; direction++) {
    uint64_t line = 0, next = shift(piece, direction);
    for (; next & game.theirs; next = shift(next, direction)) line |= next;
    if (next & game.mine) turned |= line;
  }
  return (Reversi){game.theirs ^ turned, game.mine | turned | piece};
}

static int worth(uint64_t board) { return __builtin_popcountll(board) + 20 * __builtin_popcountll(board & CORNERS); }

static int look_ahead(Reversi game, int depth, int least, int most, int *choice) {
  uint64_t moves = legal_moves(game);
  positions++;
  if (depth == 0 || !moves) return worth(game.mine) - worth(game.theirs) + 2 * __builtin_popcountll(moves);
  for (; moves && least < most; moves &= moves - 1) {
    int square = __builtin_ctzll(moves), reply;
    int score = -look_ahead(play(game, square), depth - 1, -most, -least, &reply);
    if (score <= least) continue;
    least = score;
    *choice = square;
  }
  return least;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  uint32_t sum = 0;
  Reversi game = START;
  for (int round = 0; round < rounds; round++) {
    uint32_t first = 1u << round % QUEENS;
    sum = sum * 31 + count_queens(first, first << 1, first >> 1);

    Sudoku sudoku = {0};
    for (int row = 0; row < 9; row++) toggle(&sudoku, 9 * row + (round + row * row) % 9, row + 1);
    if (!solve(&sudoku)) return 1;
    for (int cell = 0; cell < CELLS; cell++) sum = sum * 31 + sudoku.digits[cell];

    int square = 0;
    if (!legal_moves(game)) game = START;
    sum = sum * 31 + (uint32_t)look_ahead(game, LOOKAHEAD + round % 2, -BEST_SCORE, BEST_SCORE, &square);
    game = play(game, square);
  }
  printf("search: %u positions, checksum %08x\n", positions, (unsigned)sum);
  return 0;
}
