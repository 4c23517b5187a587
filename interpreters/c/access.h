/* Checked access to the machine's memories. Words are little-endian on any host. */
#ifndef SVM_ACCESS_H
#define SVM_ACCESS_H

#include <stddef.h>

#include "svm.h"

typedef uint32_t word;
typedef uint64_t wide;

#define LOW(value) ((word)(value))
#define HIGH(value) ((word)((value) >> 32))
#define JOIN(low, high) ((wide)(high) << 32 | (low))
#define SIGNED(value) ((int32_t)(value))

#define FIRST_LIBRARY_SLOT 224
#define FIXED_SLOTS 256

/* GNU C can say that a number may be at any address, and a little-endian host then needs no work on its bytes. */
#if defined(__GNUC__) && defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define HAS_PLAIN_ACCESS 1
#define PLAIN_ACCESS(bits, type) \
  typedef struct __attribute__((packed, may_alias)) { uint##bits##_t value; } unaligned##bits; \
  static inline type get##bits(const uint8_t *at) { return ((const unaligned##bits *)at)->value; } \
  static inline void put##bits(uint8_t *at, type value) { ((unaligned##bits *)at)->value = (uint##bits##_t)value; }
PLAIN_ACCESS(16, word)
PLAIN_ACCESS(32, word)
PLAIN_ACCESS(64, wide)
#else
#define HAS_PLAIN_ACCESS 0
static inline word get16(const uint8_t *at) { return at[0] | (word)at[1] << 8; }
static inline word get32(const uint8_t *at) { return at[0] | (word)at[1] << 8 | (word)at[2] << 16 | (word)at[3] << 24; }
static inline wide get64(const uint8_t *at) { return JOIN(get32(at), get32(at + 4)); }

static inline void put16(uint8_t *at, word value) {
  at[0] = (uint8_t)value;
  at[1] = (uint8_t)(value >> 8);
}

static inline void put32(uint8_t *at, word value) {
  put16(at, value);
  put16(at + 2, value >> 16);
}

static inline void put64(uint8_t *at, wide value) {
  put32(at, LOW(value));
  put32(at + 4, HIGH(value));
}
#endif

/* A DMM32 cell. One that has never been written is null, unless `create` finds room for its page. */
static inline word *find_cell(svm *vm, word address, int create) {
  word key = address / SVM_PAGE_CELLS + 1, index = key + (key >> 18) * 7919, tries;
  for (tries = 0; tries < vm->page_count; tries++) {
    svm_page *page = &vm->pages[(index + tries) % vm->page_count];
    if (page->key == 0 && create) page->key = key;
    if (page->key == key) return &page->cells[address % SVM_PAGE_CELLS];
    if (page->key == 0) break;
  }
  return NULL;
}

static inline word read_cell(svm *vm, word address) {
  word *cell = find_cell(vm, address, 0);
  return cell ? *cell : 0;
}

/* A reference is where an array's elements start, after its length. A forged one still stays within `arrays`. */
static inline word *find_element(svm *vm, word array, word index) {
  if (array - 1 >= vm->arrays_used || index >= vm->arrays[array - 1] || index >= vm->arrays_used - array) return NULL;
  return &vm->arrays[array + index];
}

/* A build for speed takes these from the C library, if there is one. */
#if defined(SVM_THREADED) && __STDC_HOSTED__
#define move_bytes __builtin_memmove
#define fill_bytes __builtin_memset
#else
static inline void move_bytes(uint8_t *to, const uint8_t *from, word count) {
  word done = 0;
  if (to <= from || to >= from + count) {
    for (; count - done >= 4; done += 4) put32(to + done, get32(from + done));
    for (; done < count; done++) to[done] = from[done];
  } else {
    while (count-- > 0) to[count] = from[count];
  }
}

static inline void fill_bytes(uint8_t *to, uint8_t byte, word count) {
  for (word done = 0; done < count; done++) to[done] = byte;
}
#endif

#endif
