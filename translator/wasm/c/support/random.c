// rand and random, with glibc's sequence. It is an additive generator, x[n] = x[n - 3] + x[n - 31], seeded by the
// "minimal standard" generator of Park and Miller, as Peter Selinger's "The GLIBC random number generator" describes.

#include <stdint.h>
#include <stdlib.h>

enum { WORDS = 31, LAG = 3, DISCARDED = 10 * WORDS };

static uint32_t words[WORDS];
static int oldest, is_seeded;

static uint32_t step(void) {
  int lagging = oldest >= LAG ? oldest - LAG : oldest + WORDS - LAG;
  uint32_t word = words[oldest] += words[lagging];
  if (++oldest == WORDS) oldest = 0;
  return word >> 1;
}

void srandom(unsigned seed) {
  int32_t word = seed ? seed : 1;
  for (int index = 0; index < WORDS; index++) {
    words[index] = word;
    // Schrage's way to multiply by 16807, modulo 2^31 - 1, within 32 bits.
    word = 16807 * (word % 127773) - 2836 * (word / 127773);
    if (word < 0) word += INT32_MAX;
  }
  oldest = LAG;
  is_seeded = 1;
  for (int count = 0; count < DISCARDED; count++) step();
}

long random(void) {
  if (!is_seeded) srandom(1);
  return step();
}

void srand(unsigned seed) {
  srandom(seed);
}

int rand(void) {
  return random();
}

/** Takes 11, 10 and 10 bits from three steps of the C standard's example generator. */
int rand_r(unsigned *seed) {
  unsigned result = 0;
  for (int part = 0; part < 3; part++) {
    *seed = *seed * 1103515245 + 12345;
    result = result << 10 | (*seed >> 16) % (part == 0 ? 2048 : 1024);
  }
  return result;
}
