// A path with no links, and no names `.` or `..`.

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

static char *fail(int cause) {
  errno = cause;
  return NULL;
}

char *realpath(const char *restrict path, char *restrict result) {
  // `done` is resolved, and has no slash at its end. What is left lies at the end of `ahead`, from `next` on.
  char done[PATH_MAX] = "", ahead[PATH_MAX], target[PATH_MAX];
  if (!*path) return fail(ENOENT);
  if (strlen(path) >= PATH_MAX) return fail(ENAMETOOLONG);
  char *next = strcpy(ahead + PATH_MAX - 1 - strlen(path), path);
  if (*path != '/' && !getcwd(done, sizeof done)) return NULL;
  if (!strcmp(done, "/")) *done = 0;
  for (int links = 0; *(next += strspn(next, "/"));) {
    size_t length = strcspn(next, "/"), end = strlen(done);
    const char *name = next;
    next += length;
    if (length <= 2 && !strncmp(name, "..", length)) {
      if (length == 2 && end > 0) *strrchr(done, '/') = 0;
      continue;
    }
    if (end + 1 + length >= PATH_MAX) return fail(ENAMETOOLONG);
    strncat(strcat(done, "/"), name, length);
    // A folder above those that are granted cannot be asked about, so only the whole path must exist.
    ssize_t count = readlink(done, target, sizeof target);
    if (count <= 0) continue;
    if (++links > MOST_LINKS) return fail(ELOOP);
    if (count > next - ahead) return fail(ENAMETOOLONG);
    next = memcpy(next - count, target, count);
    done[*target == '/' ? 0 : end] = 0;
  }
  if (stat(path, &(struct stat){0})) return NULL;
  if (!*done) strcpy(done, "/");
  return result ? strcpy(result, done) : strdup(done);
}
