// Integers of 64 and 128 bits, conversions, libm, and long double.
#include <complex.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static volatile int64_t integers[] = {1, -1, 7, -13, 4294967296, -987654321987654321, INT64_MAX};
static volatile double reals[] = {0.1, 0.5, 2.5, 3.5, 123.456, 1e-5};

static void show(unsigned __int128 value) {
  printf(" %016" PRIx64 "%016" PRIx64, (uint64_t)(value >> 64), (uint64_t)value);
}

int main(void) {
  for (int i = 0; i < 7; i++) {
    for (int j = 2; j < 7; j++) {
      int64_t a = integers[i], b = integers[j];
      uint64_t x = a, y = b;
      printf("%" PRId64 " %" PRId64 " %" PRIu64 " %" PRIu64, a / b, a % b, x / y, x % y);
      printf(" %" PRIx64 " %" PRId64 " %d", x << (y & 63) | x >> (-y & 63), a >> (y & 63), x < y);
      int64_t product;
      printf(" %d", __builtin_mul_overflow(a, b, &product));
      __int128 wide = (__int128)a * b;
      show(wide), show(wide / (b - 2)), show((unsigned __int128)wide % y), show(wide >> 70);
      putchar('\n');
    }
    uint64_t x = integers[i];
    printf("%d %d %d %a %a %" PRIx64 "\n", __builtin_clzll(x), __builtin_ctzll(x), __builtin_popcountll(x), (double)x,
           (float)(int64_t)x, __builtin_bswap64(x));
  }
  for (int i = 0; i < 6; i++) {
    double x = reals[i];
    printf("%.12g %.12g %.12g %.12g %.12g %.12g\n", sin(x), tan(x), exp(x), log(x), pow(x, 1.7), atan2(x, -2));
    printf("%.12g %.12g %.12g %.5g %a %a\n", cbrt(x), tgamma(x), cabs(x + 2 * I), cosf(x), sqrt(x), fmod(10, x));
    printf("%g %g %g %g %g %g", floor(-x), ceil(-x), rint(x), round(x), trunc(-x), fmin(x, NAN));
    printf(" %lld %u %" PRIu64 " %.0f\n", (long long)(-x * 1e15), (unsigned)(x * 3e7), (uint64_t)(x * 1e17), x);
  }
  printf("%.17g %e %f %g\n", strtod("2.2250738585072011e-308", NULL), DBL_MAX, INFINITY, 5e-324);
  long double read;
  sscanf("1.25e400", "%Lf", &read);
  printf("%Lg %.15Lf\n", read * 2, 1.0L / integers[2]);
}
