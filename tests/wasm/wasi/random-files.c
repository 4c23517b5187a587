// Does random things to the files in the folder "box", and prints what comes of each. gcc's build says what should.
// Usage: random-files SEED COUNT [links]

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <unistd.h>

enum { SLOTS = 6, PAGE = 65536 };

static uint32_t state;
static int files[SLOTS];
static char bytes[3000];

static int below(int limit) {
  state = state * 1664525 + 1013904223;
  return (state >> 8) % limit;
}

static const char *error_name(void) {
#define NAMED(name) if (errno == name) return #name;
  NAMED(ENOENT) NAMED(EEXIST) NAMED(ENOTDIR) NAMED(EISDIR) NAMED(ENOTEMPTY) NAMED(EINVAL) NAMED(EBADF) NAMED(ELOOP)
  return strerror(errno);
}

static long long show(const char *what, long long result) {
  if (result < 0) printf("%s: %s\n", what, error_name());
  else printf("%s: %lld\n", what, result);
  return result;
}

/** Where several errors apply, a host may give any. */
static void show_success(const char *what, int result) {
  printf("%s: %s\n", what, result < 0 ? "fails" : "works");
}

static void show_bytes(const char *what, long count) {
  uint32_t sum = 0;
  for (long index = 0; index < count; index++) sum = sum * 31 + (unsigned char)bytes[index];
  if (show(what, count) > 0) printf("  sum %u\n", sum);
}

static void show_details(const char *what, int result, const struct stat *found) {
  if (result < 0) show(what, result);
  else if (S_ISDIR(found->st_mode)) printf("%s: folder\n", what);
  else printf("%s: %s of %lld\n", what, S_ISREG(found->st_mode) ? "file" : "link", (long long)found->st_size);
}

static char *random_name(char *name) {
  static const char *const NAMES[] = {"a", "b", "c", "first", "é"};
  return strcat(name, NAMES[below(5)]);
}

static char *random_path(char *path) {
  strcpy(path, below(8) ? "box/" : "./box//");
  random_name(path);
  while (below(4) == 0) random_name(strcat(path, below(6) ? "/" : "/./"));
  printf("  %s\n", path);
  return path;
}

static int random_bytes(void) {
  int count = 1 + below(below(4) ? 40 : sizeof bytes);
  for (int index = 0, first = below(256); index < count; index++) bytes[index] = first + index * 7;
  return count;
}

static int compare(const void *a, const void *b) {
  return strcmp(a, b);
}

static void list(const char *path) {
  char names[8][16];
  int count = 0;
  DIR *folder = opendir(path);
  if (show("opendir", folder ? 0 : -1) < 0) return;
  if (below(2)) readdir(folder), rewinddir(folder);
  for (struct dirent *entry; (entry = readdir(folder)); count++) {
    int type = entry->d_type;
    strcat(strcpy(names[count], entry->d_name), type == DT_DIR ? "/" : type == DT_REG ? "" : "@");
  }
  qsort(names, count, sizeof *names, compare);
  for (int index = 0; index < count; index++) printf(" %s", names[index]);
  struct stat found;
  char name[16] = "";
  show_details("\nfstatat", fstatat(dirfd(folder), random_name(name), &found, 0), &found);
  closedir(folder);
}

/** What the runtime keeps above the memory must move out of its way, and leave zeros. */
static void grow(void) {
#ifdef __wasm__
  uint32_t *page = (uint32_t *)(__builtin_wasm_memory_grow(0, 1) * PAGE);
  for (int index = 0; index < 2048; index++) {
    if (page[index]) puts("new memory is not clear");
    page[index] = -1;
  }
#endif
}

static void open_in(int *slot) {
  static const int FLAGS[] = {O_RDONLY, O_RDWR, O_RDWR | O_CREAT, O_RDWR | O_CREAT, O_WRONLY | O_CREAT | O_TRUNC,
                              O_RDWR | O_CREAT | O_EXCL, O_RDWR | O_CREAT | O_APPEND, O_RDWR | O_NOFOLLOW};
  char path[200];
  struct stat found;
  if (*slot >= 0) show("close", close(*slot));
  random_path(path);
  *slot = open(path, FLAGS[below(8)], 0666);
  if (show("open", *slot < 0 ? -1 : 0) < 0) return;
  show_details("fstat", fstat(*slot, &found), &found);
  // A file system is free in what a folder's position means.
  if (S_ISDIR(found.st_mode)) show("read", read(*slot, bytes, 1)), close(*slot), *slot = -1;
}

static void use(int file) {
  static const int ORIGINS[] = {SEEK_SET, SEEK_CUR, SEEK_END};
  struct stat found;
  int count = random_bytes(), place = below(below(3) ? 60 : 5000), flags = fcntl(file, F_GETFL);
  struct iovec parts[] = {{bytes, count / 3}, {bytes, 0}, {bytes + count / 3, count - count / 3}};
  switch (below(12)) {
  case 0: case 1: show("write", write(file, bytes, count)); break;
  case 2: show_bytes("read", read(file, bytes, count)); break;
  case 3: show("writev", writev(file, parts, 3)); break;
  case 4: show_bytes("readv", readv(file, parts, 3)); break;
  case 5: show("pwrite", pwrite(file, bytes, count, place)); break;
  case 6: show_bytes("pread", pread(file, bytes, count, place)); break;
  case 7: case 8: show("lseek", lseek(file, place - 20, ORIGINS[below(3)])); break;
  case 9: show("ftruncate", ftruncate(file, place)); break;
  case 10: show_details("fstat", fstat(file, &found), &found); break;
  default:
    // Only a file that still has its name can stop appending, so that is tried elsewhere.
    show("append", fcntl(file, F_SETFL, flags | (below(4) ? 0 : O_APPEND)));
    printf("  %d %d %d\n", (flags & O_APPEND) != 0, (flags & O_ACCMODE) == O_RDWR, (flags & O_ACCMODE) == O_RDONLY);
  }
}

static void change_names(int has_links) {
  char path[200], other[200] = "";
  struct stat found;
  random_path(path);
  switch (below(has_links ? 12 : 8)) {
  case 0: show("mkdir", mkdir(path, 0777)); break;
  case 1: show("rmdir", rmdir(path)); break;
  case 2: show("unlink", unlink(path)); break;
  case 3: show_success("rename", rename(path, random_path(other))); break;
  case 4: show_details("stat", stat(path, &found), &found); break;
  case 5: list(below(2) ? path : "box"); break;
  case 6: show("remove", remove(path)); break;
  case 7: {
    struct timespec times[] = {{1000 + below(1000), 0}, {0, 500000000}};
    times[1].tv_sec = below(1 << 20);
    if (show("utimensat", utimensat(AT_FDCWD, path, times, 0)) == 0 && stat(path, &found) == 0)
      printf("  %lld %lld %ld\n", (long long)found.st_atime, (long long)found.st_mtime, found.st_mtim.tv_nsec);
    break;
  }
  case 8: show("symlink", symlink(random_name(other), path)); break;
  case 9: show_bytes("readlink", readlink(path, bytes, 1 + below(6))); break;
  case 10: show_details("lstat", lstat(path, &found), &found); break;
  default:
    if (lstat(path, &found) == 0 && S_ISREG(found.st_mode)) show("link", link(path, random_path(other)));
  }
}

int main(int argc, char **argv) {
  state = atoi(argv[1]) * 2654435761u;
  memset(files, -1, sizeof files);
  for (int left = atoi(argv[2]); left > 0; left--) {
    int *slot = files + below(SLOTS), choice = below(10);
    if (below(100) == 0) grow();
    if (choice < 3) change_names(argc > 3);
    else if (choice < 4 || *slot < 0) open_in(slot);
    else use(*slot);
  }
  list("box");
}
