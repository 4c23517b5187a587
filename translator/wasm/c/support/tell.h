// Writes to stderr without linking any of stdio.

#include <string.h>
#include <unistd.h>
#include <wasi/api.h>

static inline void tell(const char *text) {
  __wasi_size_t written;
  (void)__wasi_fd_write(STDERR_FILENO, &(__wasi_ciovec_t){(const uint8_t *)text, strlen(text)}, 1, &written);
}
