// glibc's getopt finds options after other words too. In wasi-libc only getopt_long does, and it calls getopt.

#include <getopt.h>

int __wrap_getopt(int count, char *const words[], const char *options) {
  extern int __real_getopt(int, char *const[], const char *);
  static const struct option no_long_options[1];
  static int is_within;
  if (is_within) return __real_getopt(count, words, options);
  is_within = 1;
  int option = getopt_long(count, words, options, no_long_options, 0);
  is_within = 0;
  return option;
}
