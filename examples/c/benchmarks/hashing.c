// 64-bit integers: rotates, multiplies and unsigned remainders. Each round fills a buffer (Steele, Lea and Flood's
// SplitMix), hashes slices of it (Aumasson and Bernstein's SipHash), counts the distinct hashes in a table of prime
// size, and takes some modular powers.
// usage: hashing [ROUNDS]
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_ROUNDS = 5000, BUFFER_SIZE = 8192, SLICES = 2000, MAX_SLICE = 200, TABLE_SIZE = 4093, POWERS = 50 };

static uint64_t seed = 4;

static uint64_t next_random(void) {
  uint64_t z = seed += 0x9e3779b97f4a7c15u;
  z = (z ^ z >> 30) * 0xbf58476d1ce4e5b9u;
  z = (z ^ z >> 27) * 0x94d049bb133111ebu;
  return z ^ z >> 31;
}

static uint64_t rotate(uint64_t value, int by) { return value << by | value >> (64 - by); }

static inline void stir(uint64_t v[4], int times) {
  while (times--) {
    v[0] += v[1];
    v[2] += v[3];
    v[1] = rotate(v[1], 13) ^ v[0];
    v[3] = rotate(v[3], 16) ^ v[2];
    v[0] = rotate(v[0], 32) + v[3];
    v[2] += v[1];
    v[1] = rotate(v[1], 17) ^ v[2];
    v[3] = rotate(v[3], 21) ^ v[0];
    v[2] = rotate(v[2], 32);
  }
}

static inline void absorb(uint64_t v[4], uint64_t word) {
  v[3] ^= word;
  stir(v, 2);
  v[0] ^= word;
}

static uint64_t hash(const uint8_t *bytes, size_t size, const uint64_t key[2]) {
  uint64_t v[4] = {
    key[0] ^ 0x736f6d6570736575u, key[1] ^ 0x646f72616e646f6du,
    key[0] ^ 0x6c7967656e657261u, key[1] ^ 0x7465646279746573u,
  };
  uint64_t word, last = (uint64_t)size << 56;
  for (; size >= sizeof word; size -= sizeof word, bytes += sizeof word) {
    memcpy(&word, bytes, sizeof word);
    absorb(v, word);
  }
  for (size_t i = 0; i < size; i++) last |= (uint64_t)bytes[i] << 8 * i;
  absorb(v, last);
  v[2] ^= 0xff;
  stir(v, 4);
  return v[0] ^ v[1] ^ v[2] ^ v[3];
}

// Says whether the value is new. Zero marks an empty place.
static int add_to_set(uint64_t *table, uint64_t value) {
  uint64_t place = value % TABLE_SIZE;
  for (; table[place]; place = (place + 1) % TABLE_SIZE)
    if (table[place] == value) return 0;
  table[place] = value;
  return 1;
}

// The modulus has at most 32 bits, so that no product overflows.
static uint64_t power(uint64_t base, uint64_t exponent, uint64_t modulus) {
  uint64_t result = 1;
  for (base %= modulus; exponent; exponent >>= 1, base = base * base % modulus)
    if (exponent & 1) result = result * base % modulus;
  return result;
}

typedef struct {
  uint64_t key[2], largest;
  unsigned distinct;
} Results;

// Kept out of main, since an engine that optimises a function between calls would never optimise that.
__attribute__((noinline)) static void play_round(Results *results) {
  static uint8_t buffer[BUFFER_SIZE];
  static uint64_t table[TABLE_SIZE];
  uint64_t *key = results->key, sum = 0;
  for (size_t at = 0; at < BUFFER_SIZE; at += sizeof(uint64_t)) {
    uint64_t word = next_random();
    memcpy(buffer + at, &word, sizeof word);
  }
  memset(table, 0, sizeof table);
  for (int i = 0; i < SLICES; i++) {
    size_t start = next_random() % (BUFFER_SIZE - MAX_SLICE), size = next_random() % MAX_SLICE;
    uint64_t value = hash(buffer + start, size, key);
    results->distinct += (unsigned)add_to_set(table, value | 1);
    if (value > results->largest) results->largest = value;
    sum = rotate(sum, 5) + value;
  }
  key[0] ^= sum;
  for (int i = 0; i < POWERS; i++) key[1] = key[1] * 31 + power(sum, next_random(), key[1] >> 32 | 1);
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  Results results = {{1, 2}, 0, 0};
  for (int round = 0; round < rounds; round++) play_round(&results);
  printf("hashing: %u distinct, largest %016llx, key %016llx\n", results.distinct, (unsigned long long)results.largest,
         (unsigned long long)(results.key[0] ^ results.key[1]));
  return 0;
}
