/*
 * Prints the lines that match a pattern, in files, in folders and all that they hold, or in the input.
 *
 *   svm run --dir docs:ro examples/c/search.c -- '^#+ .*[Ii]nterpreter' docs
 *
 * A pattern is a row of *atoms*: a character, `.` for any, a set such as [a-z_] or [^0-9], or \ and a character. An
 * atom may be followed by *, + or ?, and the whole may start with ^ and end with $. The matcher follows every way
 * through the pattern at once, as Ken Thompson's does, so its time is linear in the line's length.
 */
#define _POSIX_C_SOURCE 200809L
#include <dirent.h>
#include <errno.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { FOUND, NOT_FOUND, TROUBLE };
enum { MOST_ATOMS = 63 };

/* A bit for each atom, and one more for the pattern's end. */
typedef uint64_t atoms;

static struct {
  atoms accepting[256], optional, repeating, end;
  bool starts_line, ends_line;
} pattern;
static bool has_found, has_trouble;

static void refuse(const char *reason) {
  fprintf(stderr, "search: %s\n", reason);
  exit(TROUBLE);
}

/* Each of these two gives the text that follows what it has read. */
static const unsigned char *read_set(const unsigned char *text, atoms atom) {
  bool is_inverted = *text == '^';
  text += is_inverted;
  do {
    if (!*text) refuse("a [ has no ]");
    int first = *text++, last = first;
    if (text[0] == '-' && text[1] && text[1] != ']') last = text[1], text += 2;
    for (int byte = first; byte <= last; byte++) pattern.accepting[byte] |= atom;
  } while (*text != ']');
  if (is_inverted)
    for (int byte = 0; byte < 256; byte++) pattern.accepting[byte] ^= atom;
  return text + 1;
}

static const unsigned char *read_atom(const unsigned char *text, atoms atom) {
  if (*text == '[') return read_set(text + 1, atom);
  if (*text == '.') {
    for (int byte = 0; byte < 256; byte++) pattern.accepting[byte] |= atom;
    return text + 1;
  }
  if (*text == '\\' && text[1]) text++;
  pattern.accepting[*text] |= atom;
  return text + 1;
}

static void read_pattern(const unsigned char *text) {
  atoms atom = 1;
  pattern.starts_line = *text == '^';
  for (text += pattern.starts_line; *text && !(text[0] == '$' && !text[1]); atom <<= 1) {
    if (atom >> MOST_ATOMS) refuse("the pattern is too long");
    text = read_atom(text, atom);
    if (*text == '*' || *text == '?') pattern.optional |= atom;
    if (*text == '*' || *text == '+') pattern.repeating |= atom;
    if ((pattern.optional | pattern.repeating) & atom) text++;
  }
  pattern.ends_line = *text == '$';
  pattern.end = atom;
}

/* Where an optional atom may come next, so may the one after it. */
static atoms with_skips(atoms next) {
  for (atoms more; (more = (next & pattern.optional) << 1 & ~next) != 0;) next |= more;
  return next;
}

static bool matches(const char *line, size_t length) {
  atoms next = with_skips(1);
  for (size_t at = 0; at < length; at++) {
    if (next & pattern.end && !pattern.ends_line) return true;
    atoms matched = next & pattern.accepting[(unsigned char)line[at]];
    next = with_skips(matched << 1 | (matched & pattern.repeating) | !pattern.starts_line);
  }
  return next & pattern.end;
}

static void search_file(FILE *file, const char *name) {
  char *line = NULL;
  size_t room = 0;
  ssize_t length;
  for (long number = 1; (length = getline(&line, &room, file)) > 0; number++) {
    if (line[length - 1] == '\n') line[--length] = '\0';
    if (!matches(line, (size_t)length)) continue;
    printf("%s:%ld: %s\n", name, number, line);
    has_found = true;
  }
  free(line);
}

static void complain_of(const char *path) {
  fprintf(stderr, "search: %s: %s\n", path, strerror(errno));
  has_trouble = true;
}

static int is_visible(const struct dirent *entry) { return entry->d_name[0] != '.'; }
static void search(const char *path);

static void search_folder(const char *folder) {
  struct dirent **entries;
  int count = scandir(folder, &entries, is_visible, alphasort);
  if (count < 0) {
    complain_of(folder);
    return;
  }
  for (int index = 0; index < count; index++) {
    char path[strlen(folder) + strlen(entries[index]->d_name) + sizeof "/"];
    sprintf(path, "%s/%s", folder, entries[index]->d_name);
    search(path);
    free(entries[index]);
  }
  free(entries);
}

static void search(const char *path) {
  struct stat details;
  FILE *file;
  if (stat(path, &details) == 0 && S_ISDIR(details.st_mode)) {
    search_folder(path);
  } else if ((file = fopen(path, "r"))) {
    search_file(file, path);
    fclose(file);
  } else {
    complain_of(path);
  }
}

int main(int argc, char **argv) {
  if (argc < 2) refuse("give a pattern, and then any files or folders");
  read_pattern((const unsigned char *)argv[1]);
  if (argc == 2) search_file(stdin, "input");
  for (int index = 2; index < argc; index++) search(argv[index]);
  return has_trouble ? TROUBLE : has_found ? FOUND : NOT_FOUND;
}
