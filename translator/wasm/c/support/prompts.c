// As glibc does, shows a prompt that has no newline before waiting for the answer.
// Also for: stdin, scanf, vscanf, wscanf, getchar, getchar_unlocked, getwchar.

#include <stdio.h>
#include <stdio_ext.h>

size_t __wrap___stdio_read(FILE *file, unsigned char *bytes, size_t count) {
  extern size_t __real___stdio_read(FILE *, unsigned char *, size_t);
  if (file == stdin && __flbf(stdout)) fflush(stdout);
  return __real___stdio_read(file, bytes, count);
}
