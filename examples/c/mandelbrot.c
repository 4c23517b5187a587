/*
 * Draws the Mandelbrot set in text, around any point.
 *
 *   svm run examples/c/mandelbrot.c
 *   svm run examples/c/mandelbrot.c -- -0.745 0.186 0.04
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { COLUMNS = 78, ROWS = 29, MOST_TURNS = 1000 };
static const char SHADES[] = " .,:;-=+*%#";
/* A large radius makes the fraction of a turn accurate. */
static const double ESCAPE_RADIUS = 256;
/* A character is about twice as high as it is wide. */
static const double ASPECT = 2;

/* How many turns of z = z * z + c take z past the radius, with a fraction. A point of the set takes for ever. */
static double turns_to_escape(double c_real, double c_imaginary) {
  double real = 0, imaginary = 0;
  for (int turn = 1; turn <= MOST_TURNS; turn++) {
    double next_real = real * real - imaginary * imaginary + c_real;
    imaginary = 2 * real * imaginary + c_imaginary;
    real = next_real;
    if (real * real + imaginary * imaginary > ESCAPE_RADIUS * ESCAPE_RADIUS)
      return turn - log2(log(hypot(real, imaginary)) / log(ESCAPE_RADIUS));
  }
  return INFINITY;
}

static char shade_of(double turns) {
  if (isinf(turns)) return '@';
  double depth = log(fmax(turns / 4, 1)) / log(MOST_TURNS / 4.0);
  return SHADES[lround(pow(depth, 0.8) * (sizeof SHADES - 2))];
}

int main(int argc, char **argv) {
  if (argc != 1 && argc != 4) {
    fputs("usage: mandelbrot [REAL IMAGINARY WIDTH]\n", stderr);
    return 2;
  }
  double real = argc > 1 ? atof(argv[1]) : -0.6, imaginary = argc > 1 ? atof(argv[2]) : 0;
  double step = (argc > 1 ? atof(argv[3]) : 3.2) / COLUMNS;
  int inside = 0;
  for (int row = 0; row < ROWS; row++) {
    for (int column = 0; column < COLUMNS; column++) {
      double right = (column - COLUMNS / 2) * step, up = (ROWS / 2 - row) * step * ASPECT;
      double turns = turns_to_escape(real + right, imaginary + up);
      inside += isinf(turns) != 0;
      putchar(shade_of(turns));
    }
    putchar('\n');
  }
  printf("Around %g%+gi, the set covers about %.4g.\n", real, imaginary, inside * step * step * ASPECT);
  return 0;
}
