// tmpfile keeps its bytes in the program's memory, and so needs no folder to be granted.

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  char *bytes;
  size_t size, room, position;
} Contents;

static ssize_t read_contents(void *cookie, char *to, size_t count) {
  Contents *file = cookie;
  if (file->position >= file->size) return 0;
  if (count > file->size - file->position) count = file->size - file->position;
  memcpy(to, file->bytes + file->position, count);
  file->position += count;
  return count;
}

static ssize_t write_contents(void *cookie, const char *from, size_t count) {
  Contents *file = cookie;
  if (count == 0) return 0;
  size_t end = file->position + count;
  if (end > file->room) {
    char *larger = end <= INT32_MAX ? realloc(file->bytes, 2 * end) : NULL;
    if (!larger) {
      errno = ENOSPC;
      return -1;
    }
    file->bytes = larger;
    file->room = 2 * end;
  }
  if (file->position > file->size) memset(file->bytes + file->size, 0, file->position - file->size);
  memcpy(file->bytes + file->position, from, count);
  file->position = end;
  if (end > file->size) file->size = end;
  return count;
}

static int seek_contents(void *cookie, off_t *offset, int whence) {
  Contents *file = cookie;
  off_t target = *offset + (whence == SEEK_CUR ? file->position : whence == SEEK_END ? file->size : 0);
  if (target < 0 || target > INT32_MAX) {
    errno = EINVAL;
    return -1;
  }
  *offset = file->position = target;
  return 0;
}

static int close_contents(void *cookie) {
  free(((Contents *)cookie)->bytes);
  free(cookie);
  return 0;
}

FILE *tmpfile(void) {
  cookie_io_functions_t functions = {read_contents, write_contents, seek_contents, close_contents};
  Contents *contents = calloc(1, sizeof *contents);
  FILE *file = contents ? fopencookie(contents, "w+", functions) : NULL;
  if (!file) free(contents);
  return file;
}
