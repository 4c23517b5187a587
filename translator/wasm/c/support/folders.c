// Paths as they are. wasi-libc would take "/data" for "data", and "/" for the working folder. These give each path
// whole to the runtime, which has a current folder for them: see imports/runtime/ForC.java.
// Also for: fopen, freopen, open, openat, creat, opendir, scandir, stat, lstat, fstatat, access, faccessat, glob, nftw.
// Also for: mkdir, mkdirat, rmdir, unlink, unlinkat, remove, rename, renameat, truncate, utime, utimes, utimensat.
// Also for: link, linkat, symlink, symlinkat, readlink, readlinkat.

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "runtime.h"

int __folder_for(int folder, const char *path) {
  return folder == AT_FDCWD || *path == '/' ? svm_current_folder() : folder;
}

int __wasilibc_find_relpath(const char *path, const char **prefix, char **relative, size_t room) {
  *prefix = "";
  *relative = (char *)path;
  return svm_current_folder();
}

int chdir(const char *path) {
  return result_for(svm_change_folder(svm_current_folder(), path, strlen(path)));
}

int fchdir(int folder) {
  return result_for(svm_change_folder(folder, ".", 1));
}

char *realpath(const char *path, char *result) {
  char found[PATH_MAX];
  size_t length;
  int error = path ? svm_real_path(svm_current_folder(), path, strlen(path), found, sizeof found - 1, &length) : EINVAL;
  if (result_for(error) < 0) return NULL;
  found[length] = 0;
  return result ? strcpy(result, found) : strdup(found);
}

char *getcwd(char *result, size_t room) {
  // Only a machine with no services refuses to say.
  char found[PATH_MAX] = "/app";
  if (!realpath(".", found) && errno != EACCES) return NULL;
  if (!result && room == 0) return strdup(found);
  if (strlen(found) >= room) {
    errno = room ? ERANGE : EINVAL;
    return NULL;
  }
  if (!result) result = malloc(room);
  return result ? strcpy(result, found) : NULL;
}
