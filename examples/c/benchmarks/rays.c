// Floating point in floats: a ray tracer, with small structures passed by value. Each round draws mirrored balls on a
// chequered floor, with shadows, from a new place.
// usage: rays [ROUNDS]
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 1500, WIDTH = 64, HEIGHT = 48, BALLS = 12, MAX_BOUNCES = 4 };

static const float NEAR = 1e-3f, FAR = 1e4f;

typedef struct {
  float x, y, z;
} Vector;

typedef struct {
  Vector centre, colour;
  float radius, shine;
} Ball;

typedef struct {
  Vector point, normal, colour;
  float shine;
} Hit;

static Ball balls[BALLS];

static Vector add(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vector subtract(Vector a, Vector b) { return (Vector){a.x - b.x, a.y - b.y, a.z - b.z}; }
static Vector scale(Vector a, float by) { return (Vector){a.x * by, a.y * by, a.z * by}; }
static float dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector unit(Vector a) { return scale(a, 1 / sqrtf(dot(a, a))); }

static float distance_to(const Ball *ball, Vector origin, Vector direction) {
  Vector offset = subtract(ball->centre, origin);
  float along = dot(offset, direction);
  float square = along * along - dot(offset, offset) + ball->radius * ball->radius;
  return square < 0 ? FAR : along - sqrtf(square);
}

static bool find_hit(Vector origin, Vector direction, Hit *hit) {
  float nearest = direction.y < -NEAR ? fabsf(origin.y / direction.y) : FAR;
  const Ball *found = NULL;
  for (const Ball *ball = balls; ball < balls + BALLS; ball++) {
    float distance = distance_to(ball, origin, direction);
    if (distance > NEAR && distance < nearest) {
      nearest = distance;
      found = ball;
    }
  }
  if (nearest >= FAR) return false;
  Vector point = add(origin, scale(direction, nearest));
  if (found) {
    *hit = (Hit){point, unit(subtract(point, found->centre)), found->colour, found->shine};
  } else {
    float grey = (int)(floorf(point.x) + floorf(point.z)) & 1 ? 0.9f : 0.2f;
    *hit = (Hit){point, {0, 1, 0}, {grey, grey, grey}, 0.2f};
  }
  return true;
}

static Vector trace(Vector origin, Vector direction, int bounces) {
  static const Vector LAMP = {-6, 10, -4}, SKY = {0.4f, 0.6f, 0.9f};
  Hit hit, obstacle;
  if (!find_hit(origin, direction, &hit)) return scale(SKY, 1 - direction.y / 2);
  Vector to_lamp = unit(subtract(LAMP, hit.point));
  float light = dot(hit.normal, to_lamp);
  if (light < 0 || find_hit(hit.point, to_lamp, &obstacle)) light = 0;
  Vector colour = scale(hit.colour, (0.15f + light) * (1 - hit.shine));
  if (bounces == 0) return colour;
  Vector mirrored = subtract(direction, scale(hit.normal, 2 * dot(direction, hit.normal)));
  return add(colour, scale(trace(hit.point, mirrored, bounces - 1), hit.shine));
}

static uint32_t to_byte(float level) { return level >= 1 ? 255 : level <= 0 ? 0 : (uint32_t)(sqrtf(level) * 255); }

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  for (int i = 0; i < BALLS; i++) {
    float radius = 0.5f + 0.1f * (i % 5);
    Vector centre = {2.0f * (i % 4) - 3, radius, 2.0f * (i / 4)};
    balls[i] = (Ball){centre, {i % 3 / 2.0f, i % 4 / 3.0f, i % 5 / 4.0f}, radius, 0.3f + 0.2f * (i % 3)};
  }
  uint32_t sum = 0;
  for (int round = 0; round < rounds; round++) {
    Vector eye = {round % 50 / 25.0f - 1, 2, -5};
    for (int row = 0; row < HEIGHT; row++) {
      for (int column = 0; column < WIDTH; column++) {
        Vector direction = {(float)(column - WIDTH / 2) / WIDTH, (float)(HEIGHT / 4 - row) / WIDTH, 1};
        Vector colour = trace(eye, unit(direction), MAX_BOUNCES);
        sum = sum * 31 + (to_byte(colour.x) << 16 | to_byte(colour.y) << 8 | to_byte(colour.z));
      }
    }
  }
  printf("rays: checksum %08x\n", (unsigned)sum);
  return 0;
}
