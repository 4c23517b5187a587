// Compression: bytes, bits and tables. Each round makes up a text, finds its repeats (Lempel and Ziv's LZ77), codes the
// result (Huffman's method), and then undoes both.
// usage: compress [ROUNDS]
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_ROUNDS = 600, TEXT_SIZE = 40000, WORDS = 300, MAX_WORD = 10 };
enum { WINDOW = 4096, HASH_BITS = 12, MIN_MATCH = 3, MAX_MATCH = 18, MAX_TRIES = 32 };
enum { SYMBOLS = 256, MAX_NODES = 2 * SYMBOLS, NONE = -1 };

static uint32_t seed = 2;

static uint32_t random_below(uint32_t limit) {
  seed = seed * 1664525 + 1013904223;
  return (seed >> 8) % limit;
}

static void make_text(uint8_t *text) {
  static char words[WORDS][MAX_WORD];
  for (int i = 0; i < WORDS; i++) {
    uint32_t length = 2 + random_below(MAX_WORD - 2);
    for (uint32_t j = 0; j < length; j++)
      words[i][j] = "etaoinshrdlucmfwypvbgkqjxz"[random_below(1 + random_below(26))];
    words[i][length] = '\0';
  }
  for (int size = 0; size < TEXT_SIZE;) {
    const char *word = words[random_below(1 + random_below(WORDS))];
    while (*word && size < TEXT_SIZE) text[size++] = (uint8_t)*word++;
    if (size < TEXT_SIZE) text[size++] = random_below(12) ? ' ' : '\n';
  }
}

// LZ77. A byte of flags comes before each eight items. An item is a byte, or 12 bits of distance and 4 of length.

static int latest[1 << HASH_BITS], earlier[WINDOW];

static uint32_t hash_at(const uint8_t *p) {
  return (uint32_t)(p[0] | p[1] << 8 | p[2] << 16) * 2654435761u >> (32 - HASH_BITS);
}

static int longest_match(const uint8_t *text, int at, int limit, int *distance) {
  int best = 0, from = latest[hash_at(text + at)];
  for (int tries = 0; from != NONE && at - from < WINDOW && tries < MAX_TRIES; tries++) {
    int length = 0;
    while (length < limit && text[from + length] == text[at + length]) length++;
    if (length > best) {
      best = length;
      *distance = at - from;
    }
    from = earlier[from % WINDOW];
  }
  return best;
}

static int pack(const uint8_t *text, int size, uint8_t *packed) {
  int end = 0, flags = 0;
  memset(latest, NONE, sizeof latest);
  for (int at = 0, item = 0; at < size; item++) {
    if (item % 8 == 0) packed[flags = end++] = 0;
    int limit = size - at < MAX_MATCH ? size - at : MAX_MATCH, distance = 0;
    int length = limit < MIN_MATCH ? 0 : longest_match(text, at, limit, &distance);
    if (length >= MIN_MATCH) {
      packed[flags] |= 1 << item % 8;
      packed[end++] = (uint8_t)distance;
      packed[end++] = (uint8_t)(distance >> 8 | (length - MIN_MATCH) << 4);
    } else {
      packed[end++] = text[at];
      length = 1;
    }
    for (; length > 0; length--, at++) {
      if (at + MIN_MATCH > size) continue;
      uint32_t hash = hash_at(text + at);
      earlier[at % WINDOW] = latest[hash];
      latest[hash] = at;
    }
  }
  return end;
}

static void unpack(const uint8_t *packed, int size, uint8_t *text) {
  const uint8_t *end = packed + size;
  for (int item = 0, flags = 0; packed < end; item++, flags >>= 1) {
    if (item % 8 == 0) flags = *packed++;
    if (flags & 1) {
      int distance = packed[0] | (packed[1] & 15) << 8;
      for (int length = (packed[1] >> 4) + MIN_MATCH; length > 0; length--, text++) *text = text[-distance];
      packed += 2;
    } else {
      *text++ = *packed++;
    }
  }
}

// Huffman's code. The first nodes are the leaves, one for each symbol.

typedef struct {
  int weight, child[2], length;
  uint32_t code;
} Node;

static Node nodes[MAX_NODES];

static int take_lightest(int *roots, int *count) {
  int best = 0;
  for (int i = 1; i < *count; i++)
    if (nodes[roots[i]].weight < nodes[roots[best]].weight) best = i;
  int node = roots[best];
  roots[best] = roots[--*count];
  return node;
}

static void assign_codes(int node, uint32_t code, int length) {
  nodes[node].code = code;
  nodes[node].length = length;
  if (node < SYMBOLS) return;
  for (uint32_t bit = 0; bit < 2; bit++) assign_codes(nodes[node].child[bit], code | bit << length, length + 1);
}

static int build_tree(const uint8_t *bytes, int size) {
  int roots[SYMBOLS], count = 0;
  memset(nodes, 0, sizeof nodes);
  for (int i = 0; i < size; i++) nodes[bytes[i]].weight++;
  for (int symbol = 0; symbol < SYMBOLS; symbol++)
    if (nodes[symbol].weight) roots[count++] = symbol;
  for (int node = SYMBOLS; count > 1; node++) {
    for (int bit = 0; bit < 2; bit++) {
      nodes[node].child[bit] = take_lightest(roots, &count);
      nodes[node].weight += nodes[nodes[node].child[bit]].weight;
    }
    roots[count++] = node;
  }
  assign_codes(roots[0], 0, 0);
  return roots[0];
}

static int encode(const uint8_t *bytes, int size, uint8_t *coded) {
  uint32_t waiting = 0;
  int bits = 0, end = 0;
  for (int i = 0; i < size; i++) {
    waiting |= nodes[bytes[i]].code << bits;
    for (bits += nodes[bytes[i]].length; bits >= 8; bits -= 8, waiting >>= 8) coded[end++] = (uint8_t)waiting;
  }
  if (bits) coded[end++] = (uint8_t)waiting;
  return end;
}

static void decode(const uint8_t *coded, int root, uint8_t *bytes, int size) {
  for (int i = 0, bit = 0; i < size; i++) {
    int node = root;
    for (; node >= SYMBOLS; bit++) node = nodes[node].child[coded[bit >> 3] >> (bit & 7) & 1];
    bytes[i] = (uint8_t)node;
  }
}

static unsigned packed_total, coded_total;

// Says whether the text came back.
// Kept out of main, since an engine that optimises a function between calls would never optimise that.
__attribute__((noinline)) static int play_round(void) {
  static uint8_t text[TEXT_SIZE], packed[2 * TEXT_SIZE], coded[2 * TEXT_SIZE], decoded[2 * TEXT_SIZE], copy[TEXT_SIZE];
  make_text(text);
  int size = pack(text, TEXT_SIZE, packed);
  int root = build_tree(packed, size);
  packed_total += (unsigned)size;
  coded_total += (unsigned)encode(packed, size, coded);
  decode(coded, root, decoded, size);
  unpack(decoded, size, copy);
  return memcmp(text, copy, TEXT_SIZE) == 0;
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  for (int round = 0; round < rounds; round++) {
    if (play_round()) continue;
    fprintf(stderr, "compress: round %d did not give its text back\n", round);
    return 1;
  }
  printf("compress: %u bytes without repeats, %u coded\n", packed_total, coded_total);
  return 0;
}
