// A value of every kind, for the debugger to show as gdb does. No type has another size on a 64-bit machine.
#include <complex.h>
#include <stdbool.h>
#include <stdio.h>

enum colour { RED, GREEN = 5, BLUE, BLACK = -1 };
enum mode { READ = 1, WRITE = 2, RUN = 4 };
typedef struct { int x, y; } Point;
typedef int (*Operation)(int, int);
typedef unsigned char byte;

struct node { int value; struct node *next; };
struct flags { unsigned low : 3; int negative : 5; bool on : 1; unsigned long long wide : 40; enum mode mode : 4; };
struct __attribute__((packed)) packed { char first; int odd; unsigned a : 7, b : 30; double real; };
struct shape {
  char name[8];
  Point corners[2];
  union { int whole; byte bytes[4]; };
  struct { short w, h; };
};

int counter = 3;
static const char *const words[] = {"one", "two\n", 0};
int zeros[1000];
int squares[300];
char buffer[40] = "text";
volatile unsigned short port = 65535;

static int add(int a, int b) { return a + b; }

static int measure(struct shape shape, Point point, int rows, int columns) {
  static int calls = 7;
  int grid[rows][columns];
  for (int row = 0; row < rows; row++)
    for (int column = 0; column < columns; column++) grid[row][column] = 10 * row + column;
  calls++;
  int counter = 100;
  {
    double counter = 2.5;
    shape.w += counter; // inner
  }
  return shape.w + point.y + grid[1][2] + counter; // outer
}

int main(void) {
  signed char tiny = -128;
  byte high = 200;
  char letter = 'a', newline = '\n', quote = '\'';
  short small = -300;
  unsigned big = 4000000000u;
  long long least = -9223372036854775807LL - 1;
  unsigned long long most = -1;
  __int128 huge = (__int128)1 << 100;
  bool yes = true;
  float tenth = 0.1f, large = 3e20f;
  double third = 1.0 / 3, tiniest = 5e-324, round = -1e6, infinite = 1 / 0.0;
  long double half = 0.5L;
  double complex z = 1.5 + 2 * I;
  enum colour colour = BLUE, dark = BLACK, unnamed = 3;
  enum mode mode = READ | RUN;
  const char *text = "say \"hi\"\t\\ \001 é";
  int matrix[2][3] = {{1, 2, 3}, {4, 5, 6}};
  int runs[24] = {1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3};
  int i = 1;
  struct node last = {30, 0}, middle = {20, &last}, first = {10, &middle}, *p = &first, *none = 0;
  struct flags flags = {5, -3, true, 0xFFFFFFFFFF, WRITE};
  struct packed packed = {'p', -2, 100, 1000000000, 6.25};
  struct shape shape = {"box", {{1, 2}, {3, 4}}, {0x01020304}, {7, 8}};
  Operation operation = add;
  int (*row)[3] = &matrix[1];
  int *inside = &squares[2];
  void *anything = &shape;
  last.next = &first;
  for (int n = 0; n < 300; n++) squares[n] = n * n;
  printf("%d\n", measure(shape, shape.corners[1], 2, 3)); // ready
  printf("%d %d %g %d %d %lld %s\n", counter, flags.negative, tenth, shape.corners[0].y, colour, least, words[0]);
  zeros[1] = buffer[30];
  return operation(i, port) == 0;
}
