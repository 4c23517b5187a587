// Leaves its calls in unusual ways.
#include <assert.h>
#include <setjmp.h>

static jmp_buf place;
int unused[2] = {8, 9};
_Thread_local int own = 3;

static int deep(int level) {
  char room[1000];
  room[0] = level >= 0;
  return room[0] ? deep(level + 1) + 1 : 0;
}

static void leap(int level) {
  if (level == 2) longjmp(place, 7);
  leap(level + 1);
}

int main(int argc, char **argv) {
  int got = setjmp(place);
  if (!got) leap(0);
  assert(argc == 1);
  return deep(0);
}
