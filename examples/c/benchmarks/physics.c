// Floating point in doubles, with libm. Each round moves a cluster of bodies under gravity, and finds the spectrum of a
// signal by Cooley and Tukey's fast Fourier transform.
// usage: physics [ROUNDS]
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 3000, BODIES = 24, STEPS = 100, SAMPLES = 2048 };

static const double PI = 3.14159265358979323846, TIME_STEP = 0.002, SOFTENING = 0.05;

typedef struct {
  double position[3], velocity[3], mass;
} Body;

typedef struct {
  double re, im;
} Complex;

static void place(Body *bodies, int round) {
  for (int i = 0; i < BODIES; i++) {
    double angle = 2.4 * i + 0.01 * round, radius = 1 + 0.1 * i, speed = pow(radius, -0.5);
    bodies[i] = (Body){
      {radius * cos(angle), radius * sin(angle), 0.1 * sin(3 * angle)},
      {-speed * sin(angle), speed * cos(angle), 0},
      1 / log(3.0 + i),
    };
  }
}

static double separation(const Body *a, const Body *b, double *offset) {
  double square = SOFTENING;
  for (int axis = 0; axis < 3; axis++) {
    offset[axis] = b->position[axis] - a->position[axis];
    square += offset[axis] * offset[axis];
  }
  return sqrt(square);
}

// Kept out of main, since an engine that optimises a function between calls would never optimise that.
__attribute__((noinline)) static void advance(Body *bodies) {
  for (Body *a = bodies; a < bodies + BODIES; a++) {
    for (Body *b = a + 1; b < bodies + BODIES; b++) {
      double offset[3], distance = separation(a, b, offset), pull = TIME_STEP / (distance * distance * distance);
      for (int axis = 0; axis < 3; axis++) {
        a->velocity[axis] += offset[axis] * b->mass * pull;
        b->velocity[axis] -= offset[axis] * a->mass * pull;
      }
    }
    for (int axis = 0; axis < 3; axis++) a->position[axis] += TIME_STEP * a->velocity[axis];
  }
}

static double energy(const Body *bodies) {
  double total = 0, offset[3];
  for (const Body *a = bodies; a < bodies + BODIES; a++) {
    for (int axis = 0; axis < 3; axis++) total += a->mass * a->velocity[axis] * a->velocity[axis] / 2;
    for (const Body *b = a + 1; b < bodies + BODIES; b++) total -= a->mass * b->mass / separation(a, b, offset);
  }
  return total;
}

static Complex times(Complex a, Complex b) { return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re}; }

static void transform(Complex *values) {
  for (int i = 1, reversed = 0; i < SAMPLES; i++) {
    int bit = SAMPLES / 2;
    for (; reversed & bit; bit /= 2) reversed ^= bit;
    reversed ^= bit;
    if (i >= reversed) continue;
    Complex held = values[i];
    values[i] = values[reversed];
    values[reversed] = held;
  }
  for (int half = 1; half < SAMPLES; half *= 2) {
    Complex turn = {cos(PI / half), -sin(PI / half)};
    for (int start = 0; start < SAMPLES; start += 2 * half) {
      Complex phase = {1, 0};
      for (int i = start; i < start + half; i++, phase = times(phase, turn)) {
        Complex even = values[i], odd = times(values[i + half], phase);
        values[i] = (Complex){even.re + odd.re, even.im + odd.im};
        values[i + half] = (Complex){even.re - odd.re, even.im - odd.im};
      }
    }
  }
}

// The strength of the strongest frequency in a fading tone with a sawtooth added.
__attribute__((noinline)) static double peak(int round) {
  static Complex values[SAMPLES];
  for (int i = 0; i < SAMPLES; i++) {
    double time = (double)i / SAMPLES, tooth = 7 * time - floor(7 * time);
    values[i] = (Complex){exp(-time) * sin(2 * PI * (20 + round % 100) * time) + fabs(tooth - 0.5), 0};
  }
  transform(values);
  double strongest = 0;
  for (int i = 1; i < SAMPLES / 2; i++) strongest = fmax(strongest, hypot(values[i].re, values[i].im));
  return strongest;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  double energies = 0, peaks = 0;
  for (int round = 0; round < rounds; round++) {
    Body bodies[BODIES];
    place(bodies, round);
    for (int step = 0; step < STEPS; step++) advance(bodies);
    energies += energy(bodies);
    peaks += peak(round);
  }
  // C libraries differ in the last bit of a sine, so this prints few digits.
  printf("physics: energy %.7g, peaks %.7g\n", energies, peaks);
  return 0;
}
