// Writes to stderr without linking any of stdio.

#include <string.h>
#include <unistd.h>

static inline void tell(const char *text) {
  write(STDERR_FILENO, text, strlen(text));
}
