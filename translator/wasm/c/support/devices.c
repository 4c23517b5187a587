// The devices that programs open by name. They reach nothing but the console, so they need no folder to be granted.

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <wasi/api.h>

/** The first three are their descriptors. A stream's cookie is one of these. */
typedef enum { INPUT, OUTPUT, ERRORS, NOTHING, ZEROS, FULL, RANDOM, UNBLOCKING_RANDOM, DEVICES } Device;

static const char *const NAMES[DEVICES] = {"stdin", "stdout", "stderr", "null", "zero", "full", "random", "urandom"};

static ssize_t count_or_error(int error, size_t count) {
  if (!error) return count;
  errno = error;
  return -1;
}

static ssize_t read_device(void *cookie, char *to, size_t count) {
  Device device = (uintptr_t)cookie;
  __wasi_iovec_t part = {(uint8_t *)to, count};
  int error = 0;
  if (device <= ERRORS) error = __wasi_fd_read(device, &part, 1, &count);
  else if (device == NOTHING) count = 0;
  else if (device >= RANDOM) error = __wasi_random_get(part.buf, count);
  else memset(to, 0, count);
  return count_or_error(error, count);
}

static ssize_t write_device(void *cookie, const char *from, size_t count) {
  Device device = (uintptr_t)cookie;
  int error = device == FULL && count > 0 ? ENOSPC : 0;
  if (device <= ERRORS) error = __wasi_fd_write(device, &(__wasi_ciovec_t){(const uint8_t *)from, count}, 1, &count);
  return count_or_error(error, count);
}

FILE *__wrap_fopen(const char *path, const char *mode) {
  extern FILE *__real_fopen(const char *, const char *);
  for (uintptr_t device = 0; device < DEVICES && !strncmp(path, "/dev/", 5); device++)
    if (!strcmp(path + 5, NAMES[device]))
      return fopencookie((void *)device, mode, (cookie_io_functions_t){read_device, write_device});
  return __real_fopen(path, mode);
}
