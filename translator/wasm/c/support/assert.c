// A failed assertion, in glibc's words.

#include <assert.h>
#include <stdlib.h>
#include <wasi/api.h>

#include "tell.h"

static void tell_program_name(void) {
  __wasi_size_t count, bytes;
  if (__wasi_args_sizes_get(&count, &bytes) || count == 0) return;
  char *arguments[count], texts[bytes];
  if (__wasi_args_get((uint8_t **)arguments, (uint8_t *)texts)) return;
  const char *slash = strrchr(arguments[0], '/');
  tell(slash ? slash + 1 : arguments[0]);
  tell(": ");
}

void __assert_fail(const char *condition, const char *file, int line, const char *function) {
  char digits[12] = "", *first = digits + sizeof digits - 1;
  do *--first = '0' + line % 10;
  while (line /= 10);
  tell_program_name();
  const char *parts[] = {file, ":", first, ": ", function, ": Assertion `", condition, "' failed.\n"};
  for (size_t index = 0; index < sizeof parts / sizeof *parts; index++) tell(parts[index]);
  abort();
}
