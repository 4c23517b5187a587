// qsort as a merge sort, like glibc's, so that equal keys keep their order, and are compared in the same order.

#include <stdlib.h>
#include <string.h>

typedef struct {
  size_t size;
  int (*compare)(const void *, const void *);
  int (*compare_with)(const void *, const void *, void *);
  void *context;
  /** Room for the first half, or null if there was no memory for it. */
  char *spare;
} Sort;

enum { STACK_BYTES = 1024 };

static int is_after(const Sort *sort, const char *a, const char *b) {
  return (sort->compare ? sort->compare(a, b) : sort->compare_with(a, b, sort->context)) > 0;
}

static void copy_item(char *to, const char *from, size_t size) {
  if (size == 4) memcpy(to, from, 4);
  else if (size == 8) memcpy(to, from, 8);
  else memcpy(to, from, size);
}

static void merge(const Sort *sort, char *to, char *right, char *end) {
  size_t size = sort->size, left_bytes = right - to;
  char *left = memcpy(sort->spare, to, left_bytes), *left_end = left + left_bytes;
  for (; left < left_end && right < end; to += size) {
    if (is_after(sort, left, right)) {
      copy_item(to, right, size);
      right += size;
    } else {
      copy_item(to, left, size);
      left += size;
    }
  }
  memcpy(to, left, left_end - left);
}

static void merge_by_swapping(const Sort *sort, char *start, char *right, char *end) {
  for (; right < end; right += sort->size) {
    for (char *item = right; item > start && is_after(sort, item - sort->size, item); item -= sort->size) {
      for (char *byte = item; byte < item + sort->size; byte++) {
        char moved = *byte;
        *byte = *(byte - sort->size);
        *(byte - sort->size) = moved;
      }
    }
  }
}

static void sort_range(const Sort *sort, char *items, size_t count) {
  if (count < 2) return;
  char *right = items + count / 2 * sort->size, *end = items + count * sort->size;
  sort_range(sort, items, count / 2);
  sort_range(sort, right, count - count / 2);
  if (sort->spare) merge(sort, items, right, end);
  else merge_by_swapping(sort, items, right, end);
}

static void sort_all(Sort sort, void *items, size_t count) {
  _Alignas(16) char small[STACK_BYTES];
  size_t bytes = count / 2 * sort.size;
  sort.spare = bytes <= sizeof small ? small : malloc(bytes);
  sort_range(&sort, items, count);
  if (sort.spare != small) free(sort.spare);
}

void qsort(void *items, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  sort_all((Sort){.size = size, .compare = compare}, items, count);
}

void qsort_r(void *items, size_t count, size_t size, int (*compare)(const void *, const void *, void *),
             void *context) {
  sort_all((Sort){.size = size, .compare_with = compare, .context = context}, items, count);
}
