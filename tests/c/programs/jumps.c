// setjmp and longjmp: nested, recursive, through the C library, with copied buffers, and often enough to show a leak.
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static jmp_buf handler;

static void fail(int depth, int value) {
  volatile char room[100] = {1};
  if (depth == 0) longjmp(handler, value);
  if (room[0]) fail(depth - 1, value);
}

static int compare(const void *a, const void *b) {
  fail(1, *(int *)a + *(int *)b);
  return 0;
}

static void nest(int depth) {
  jmp_buf outer;
  memcpy(outer, handler, sizeof outer);
  if (setjmp(handler)) {
    printf("caught at %d\n", depth);
    longjmp(outer, 1);
  }
  if (depth < 3) nest(depth + 1);
  fail(2, 1);
}

static int attempt(int value) {
  if (setjmp(handler)) return 1;
  fail(1, value);
  return 0;
}

/** The jump passes through a function that has a buffer of its own. */
static void pass_through(void) {
  jmp_buf unused;
  if (!setjmp(unused)) fail(1, 1);
  puts("the wrong buffer");
}

int main(void) {
  switch (setjmp(handler)) {
  case 0: fail(10, 0);
  case 1: puts("zero became one"), qsort((int[]){3, 4}, 2, sizeof(int), compare);
  case 7: puts("out of qsort");
  }
  if (!setjmp(handler)) nest(0);

  static sigjmp_buf first, second;
  static int turns;
  if (sigsetjmp(first, 1)) printf("first %d\n", turns);
  if (turns == 0 && sigsetjmp(second, 0)) printf("second %d\n", turns);
  if (++turns < 5) siglongjmp(turns % 2 ? second : first, 1);

  char *before = malloc(100);
  free(before);
  static int count, caught;
  for (count = 0; count < 5000; count++) {
    caught += attempt(count);
    if (!setjmp(handler)) pass_through();
  }
  char *after = malloc(100);
  printf("%d %s\n", caught, labs(after - before) < 4096 ? "no leak" : "a leak");
}
