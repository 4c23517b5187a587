#include <setjmp.h>
#include <stdio.h>

static jmp_buf top;
static volatile unsigned long long divisor = 0xfedcba987;

static void show(unsigned long long number) {
  if (number >= 10) show(number / 10);
  putchar('0' + number % 10);
}

static void leave(unsigned long long value) { longjmp(top, value); }

int main(void) {
  static void (*volatile steps[])(unsigned long long) = {show, leave};
  if (setjmp(top)) return putchar('\n') - 3;
  for (int step = 0;; step++) steps[step](-1ull / divisor + __builtin_popcountll(divisor));
}
