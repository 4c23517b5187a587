// What gcc 12 takes on a 64-bit Linux, though the standard does not.
#include <stdint.h>
#include <stdio.h>

#define REPORT(...) printf(__VA_ARGS__)

/* The C library has functions of these names, and must go on using its own. */
static int calls;
int close = 4, random = 5;
void read() { calls++; }
double readv(double x) { return x * 2; }
int rand(void) { return 6; }

twice(n) { return 2 * n; }

void main() {
  int64_t wide = -1234567890123;
  uint64_t read_in = -1;
  long narrow = -5;
  scanf("%lu", &read_in);
  printf("%ld %lx %d|%-20lu|%lld %zu %s\n", wide, wide, 1, read_in, narrow, read_in, "end");
  REPORT("%ld %d\n", wide, 2);
  read();
  write(1, "unbuffered\n", 11);
  /* None of these is declared. */
  srand(time(NULL));
  printf("%d %d %d %g %d %d\n", calls, close + random, rand(), readv(2), twice(4), atoi("12"));
  srand48(1);

  switch (calls) {
  case 1: // A comment.
    int64_t declared = wide;
    printf("%ld %d\n", declared, 3);
  case 2: char line[40];
    gets(line);
    puts(line);
  default:
  }
#if defined __linux__ && defined __unix__
  puts("Linux");
#endif
  exit(0);
}
