// Files and folders with new names. They need the folder, which is /tmp as a rule, to be granted.

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PLACES = 6, ATTEMPTS = 100 };

/** Fills in the XXXXXX until `claim` succeeds, or fails for some reason other than that the name is taken. */
static int choose_name(char *pattern, size_t suffix, int (*claim)(const char *)) {
  static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  size_t length = strlen(pattern);
  if (length < PLACES + suffix || strncmp(pattern + length - suffix - PLACES, "XXXXXX", PLACES)) {
    errno = EINVAL;
    return -1;
  }
  char *places = pattern + length - suffix - PLACES;
  for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
    unsigned char noise[PLACES] = {0};
    getentropy(noise, sizeof noise);
    for (int index = 0; index < PLACES; index++)
      places[index] = letters[(noise[index] + attempt) % (sizeof letters - 1)];
    int result = claim(pattern);
    if (result >= 0 || errno != EEXIST) return result;
  }
  return -1;
}

static int create_file(const char *path) {
  return open(path, O_RDWR | O_CREAT | O_EXCL, 0600);
}

static int create_folder(const char *path) {
  return mkdir(path, 0700);
}

static int check_unused(const char *path) {
  if (access(path, F_OK)) return 0;
  errno = EEXIST;
  return -1;
}

int mkstemps(char *pattern, int suffix) {
  return choose_name(pattern, suffix, create_file);
}

int mkstemp(char *pattern) {
  return mkstemps(pattern, 0);
}

char *mkdtemp(char *pattern) {
  return choose_name(pattern, 0, create_folder) ? NULL : pattern;
}

char *mktemp(char *pattern) {
  if (choose_name(pattern, 0, check_unused)) *pattern = 0;
  return pattern;
}

char *tmpnam(char *name) {
  static char shared[L_tmpnam];
  name = mktemp(strcpy(name ? name : shared, "/tmp/fileXXXXXX"));
  return *name ? name : NULL;
}
