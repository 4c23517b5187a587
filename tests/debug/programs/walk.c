// Calls and every kind of flow, in two files and a header.
#include <stdio.h>
#include <stdlib.h>

#include "walk.h"

static int made = 50;

static void twice(long long *number) {
  *number *= 2;
}

static int compare(const void *a, const void *b) {
  return *(const int *)a - *(const int *)b;
}

static double classify(int key) {
  double weight = 0;
  switch (key % 3) {
  case 0:
    weight = 0.5;
    break;
  case 1:
    weight = 1.5;
  default:
    weight += 1;
  }
  while (key > 2) {
    key -= 2;
    if (key == 3)
      continue;
    weight += key;
  }
  return weight;
}

int main(int argc, char **argv) {
  int keys[] = {4, 7, 5};
  struct tree *root = NULL;
  long long total = 21;
  double sum = 0;
  for (int i = 0; i < 3; i++) {
    root = insert(root, keys[i]);
    sum += classify(keys[i]);
  }
  twice(&total);
  qsort(keys, 3, sizeof *keys, compare);
  int tallest = larger(height(root), made - 50);
  if (argc > 1 && argv[1][0] == 'd')
    total /= tallest - 3;
  if (argc > 1 && argv[1][0] == 'w')
    twice((long long *)0x70000000);
  if (argc > 1 && argv[1][0] == 'a')
    abort();
  printf("%lld %d %g\n", total, tallest, sum);
  return 0;
}
