// wasi-libc takes any name for a locale, and then does as in "C". Like glibc, this refuses one that is not there.

#include <locale.h>
#include <string.h>

static int is_known(const char *name) {
  static const char *const known[] = {"", "C", "POSIX", "C.UTF-8", "C.utf8", "en_US.UTF-8", "en_US.utf8"};
  for (size_t index = 0; index < sizeof known / sizeof *known; index++)
    if (!strcmp(name, known[index])) return 1;
  return 0;
}

char *__wrap_setlocale(int category, const char *name) {
  extern char *__real_setlocale(int, const char *);
  // A name with semicolons has a part for each category, and is one that this has given.
  if (name && !is_known(name) && !strchr(name, ';')) return NULL;
  char *result = __real_setlocale(category, name);
  return result && !strcmp(result, "C.UTF-8;C;C;C;C;C") ? "C.UTF-8" : result;
}
