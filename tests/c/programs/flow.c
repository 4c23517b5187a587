// Deep recursion, hundreds of locals, irreducible and computed gotos, function pointers and variable arguments.
#include <alloca.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define TEN(f, n) f(n##0) f(n##1) f(n##2) f(n##3) f(n##4) f(n##5) f(n##6) f(n##7) f(n##8) f(n##9)
#define HUNDRED(f, n) TEN(f, n##0) TEN(f, n##1) TEN(f, n##2) TEN(f, n##3) TEN(f, n##4) \
  TEN(f, n##5) TEN(f, n##6) TEN(f, n##7) TEN(f, n##8) TEN(f, n##9)
#define ALL(f) HUNDRED(f, 1) HUNDRED(f, 2) HUNDRED(f, 3)
#define DECLARE(n) unsigned v##n = seed * n;
#define STIR(n) v##n = v##n * 31 + seed, seed ^= v##n >> 3;
#define SUM(n) +v##n

static unsigned many_locals(unsigned seed, int rounds) {
  ALL(DECLARE)
  while (rounds--) {
    ALL(STIR)
  }
  return 0 ALL(SUM);
}

static unsigned descend(int depth) {
  volatile unsigned here = depth;
  return depth ? descend(depth - 1) * 3 + here : 0;
}

static int irreducible(int n) {
  int steps = 0;
  if (n & 1) goto odd;
even:
  steps += 2;
  if ((n /= 2) <= 1) return steps;
  if (!(n & 1)) goto even;
odd:
  steps += 5;
  n = 3 * n + 1;
  goto even;
}

static int interpret(const char *code) {
  static void *const labels[] = {&&end, &&twice, &&more, &&negate};
  int value = 1;
#define NEXT goto *labels[*code++ - '0']
  NEXT;
twice: value *= 2; NEXT;
more: value += 7; NEXT;
negate: value = -value; NEXT;
end: return value;
}

static void duff(char *to, const char *from, int count) {
  int rounds = (count + 3) / 4;
  switch (count % 4) {
  case 0: do { *to++ = *from++;
  case 3: *to++ = *from++;
  case 2: *to++ = *from++;
  case 1: *to++ = *from++;
          } while (--rounds);
  }
}

typedef struct { double x; long long y; } Pair;

static double total(const char *kinds, ...) {
  va_list rest, again;
  va_start(rest, kinds);
  va_copy(again, rest);
  double sum = va_arg(again, int);
  for (; *kinds; kinds++) {
    if (*kinds == 'i') sum += va_arg(rest, int);
    if (*kinds == 'l') sum += va_arg(rest, long long);
    if (*kinds == 'd') sum += va_arg(rest, double);
    if (*kinds == 'p') sum += va_arg(rest, Pair).y;
  }
  va_end(again);
  va_end(rest);
  return sum;
}

static Pair swap(Pair pair) { return (Pair){pair.y, pair.x}; }
static Pair scale(Pair pair) { return (Pair){pair.x * 1.5, pair.y << 20}; }

int main(int argc, char **argv) {
  printf("%u %u\n", many_locals(argc, argc + 4), descend(100000));
  for (int n = 26; n < 29; n++) printf("%d\n", irreducible(n * argc));
  printf("%d %g\n", interpret("12213120"), total("idlpi", 1, 2.5, 1LL << 40, (Pair){1, 9}, -4));
  Pair (*volatile steps[])(Pair) = {swap, scale, swap}, pair = {3, 4};
  for (int at = 0; at < 3; at++) pair = steps[at](pair);
  printf("%g %lld\n", pair.x, pair.y);
  for (int size = 5; size < 9; size++) {
    char line[size + 1], *copy = memset(alloca(size + 1), 0, size + 1);
    duff(copy, "salamander", size);
    puts(strcpy(line, copy));
  }
  return 3;
}
