// Accesses at every alignment, packed structs and bit fields, and memory that grows by megabytes.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

struct __attribute__((packed)) Record {
  char tag;
  int64_t wide;
  short half;
  double real;
  float single;
  unsigned low : 3, middle : 17;
  int high : 11;
};

static uint64_t hash(const unsigned char *bytes, size_t count) {
  uint64_t sum = 14695981039346656037u;
  for (size_t at = 0; at < count; at += count > 4096 ? 509 : 1) sum = (sum ^ bytes[at]) * 1099511628211u;
  return sum;
}

int main(void) {
  static unsigned char bytes[128];
  for (volatile int shift = 0; shift < 9; shift++) {
    volatile struct Record *record = (struct Record *)(bytes + shift);
    record->wide = -0x0123456789abcdefLL * (shift + 1);
    record->half = -300 * shift;
    record->real = 1.0 / (shift + 3);
    record->single = shift - 0.25f;
    record->low = shift, record->middle = 99999 + shift, record->high = -1000 + shift;
    printf("%" PRId64 " %d %a %g %u %u %d\n", record->wide, record->half, record->real, record->single, record->low,
           record->middle, record->high);
    memmove(bytes + shift + 3, bytes + 1, 50 + shift);
    memmove(bytes + 2, bytes + shift + 5, 41);
    printf("%" PRIx64 "\n", hash(bytes, sizeof bytes));
  }

  unsigned char *block = NULL;
  for (size_t size = 1 << 10, filled = 0; size <= 16 << 20; filled = size, size *= 4) {
    block = realloc(block, size);
    memset(block + filled, (int)(size % 251), size - filled);
    printf("%zu %" PRIx64 "\n", size, hash(block, size));
  }
  free(block);

  unsigned char *mapped = mmap(NULL, 3 << 20, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  mapped[509 * 4000] = 7;
  printf("%" PRIx64 "\n", hash(mapped, 3 << 20));
  return munmap(mapped, 3 << 20);
}
