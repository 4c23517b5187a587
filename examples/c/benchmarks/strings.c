// Strings, and the C library: sprintf, strtok, strtol, strcmp, and qsort with a callback. Each round writes a log,
// totals it by name in a growing hash table (Fowler, Noll and Vo's hash), and writes a sorted report.
// usage: strings [ROUNDS]
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DEFAULT_ROUNDS = 1000, LINES = 1500, MAX_LINE = 64, FIRST_BUCKETS = 16 };

typedef struct Entry {
  struct Entry *next;
  int count, total;
  char name[];
} Entry;

typedef struct {
  Entry **buckets;
  size_t capacity, size;
} Table;

static uint32_t seed = 3;

static uint32_t random_below(uint32_t limit) {
  seed = seed * 1664525 + 1013904223;
  return (seed >> 8) % limit;
}

static void *allocate(size_t size) {
  void *memory = calloc(1, size);
  if (!memory) abort();
  return memory;
}

static uint32_t hash(const char *text) {
  uint32_t value = 2166136261u;
  while (*text) value = (value ^ (unsigned char)*text++) * 16777619;
  return value;
}

static void link_entry(Table *table, Entry *entry) {
  Entry **bucket = &table->buckets[hash(entry->name) % table->capacity];
  entry->next = *bucket;
  *bucket = entry;
  table->size++;
}

static Table new_table(size_t capacity) { return (Table){allocate(capacity * sizeof(Entry *)), capacity, 0}; }

static void grow(Table *table) {
  Table larger = new_table(2 * table->capacity + 1);
  for (size_t i = 0; i < table->capacity; i++) {
    for (Entry *entry = table->buckets[i], *next; entry; entry = next) {
      next = entry->next;
      link_entry(&larger, entry);
    }
  }
  free(table->buckets);
  *table = larger;
}

static Entry *find_or_add(Table *table, const char *name) {
  for (Entry *entry = table->buckets[hash(name) % table->capacity]; entry; entry = entry->next)
    if (strcmp(entry->name, name) == 0) return entry;
  if (table->size == table->capacity) grow(table);
  Entry *entry = allocate(sizeof *entry + strlen(name) + 1);
  strcpy(entry->name, name);
  link_entry(table, entry);
  return entry;
}

// Kept out of main, since an engine that optimises a function between calls would never optimise that.
__attribute__((noinline)) static void write_log(char *log) {
  static const char *const COLOURS[] = {"Red", "green", "Blue", "amber", "Violet", "grey", "crimson"};
  static const char *const ANIMALS[] = {"newt", "Salamander", "toad", "Axolotl", "frog", "olm", "Caecilian", "siren"};
  for (int line = 0; line < LINES; line++) {
    const char *colour = COLOURS[random_below(sizeof COLOURS / sizeof *COLOURS)];
    const char *animal = ANIMALS[random_below(sizeof ANIMALS / sizeof *ANIMALS)];
    unsigned pond = random_below(20);
    log += sprintf(log, "%s-%s/%02x=%d\n", colour, animal, pond, (int)random_below(20000) - 5000);
  }
}

__attribute__((noinline)) static void read_log(char *log, Table *table) {
  for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n")) {
    char *equals = strchr(line, '=');
    *equals = '\0';
    for (char *letter = line; *letter; letter++) *letter = (char)tolower((unsigned char)*letter);
    Entry *entry = find_or_add(table, line);
    entry->count++;
    entry->total += (int)strtol(equals + 1, NULL, 10);
  }
}

static int by_count_then_name(const void *left, const void *right) {
  const Entry *a = *(Entry *const *)left, *b = *(Entry *const *)right;
  return a->count != b->count ? b->count - a->count : strcmp(a->name, b->name);
}

// Writes the entries in order, and frees the table.
static void write_report(Table *table, char *report) {
  Entry **entries = allocate(table->size * sizeof *entries), **end = entries;
  for (size_t i = 0; i < table->capacity; i++)
    for (Entry *entry = table->buckets[i]; entry; entry = entry->next) *end++ = entry;
  qsort(entries, table->size, sizeof *entries, by_count_then_name);
  for (Entry **entry = entries; entry < end; entry++) {
    report += snprintf(report, MAX_LINE, "%-24s %3d %8d\n", (*entry)->name, (*entry)->count, (*entry)->total);
    free(*entry);
  }
  free(entries);
  free(table->buckets);
}

int main(int argc, char **argv) {
  static char text[LINES * MAX_LINE];
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  uint32_t sum = 0;
  unsigned mentions = 0;
  for (int round = 0; round < rounds; round++) {
    Table table = new_table(FIRST_BUCKETS);
    write_log(text);
    read_log(text, &table);
    write_report(&table, text);
    for (const char *found = text; (found = strstr(found, "salamander")); found++) mentions++;
    sum = sum * 31 + hash(text);
  }
  printf("strings: %u salamanders, checksum %08x\n", mentions, (unsigned)sum);
  return 0;
}
