// The permissions of files, which every host has and WASI lacks.
// Also for: stat, lstat, fstatat, access, faccessat, creat, nftw.

#include <fcntl.h>
#include <stdarg.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <wasi/libc-nocwd.h>

#include "runtime.h"

enum { PERMISSIONS = 0777, OF_FILES = 0666 };

/** The host takes its own mask away too. */
static mode_t mask = 022;

static void restore_modes(void) {
  svm_set_new_modes(OF_FILES & ~mask, PERMISSIONS & ~mask);
}

mode_t umask(mode_t next) {
  mode_t old = mask;
  mask = next & PERMISSIONS;
  restore_modes();
  return old;
}

static int open_with(int folder, const char *path, int flags, va_list rest) {
  if (flags & O_CREAT) svm_set_new_modes(va_arg(rest, mode_t) & ~mask, 0);
  int descriptor = __wasilibc_nocwd_openat_nomode(__folder_for(folder, path), path, flags);
  restore_modes();
  return descriptor;
}

int __wrap_openat(int folder, const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int descriptor = open_with(folder, path, flags, rest);
  va_end(rest);
  return descriptor;
}

int __wrap_open(const char *path, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  int descriptor = open_with(AT_FDCWD, path, flags, rest);
  va_end(rest);
  return descriptor;
}

int __wrap_mkdirat(int folder, const char *path, mode_t mode) {
  svm_set_new_modes(0, mode & ~mask);
  int result = __wasilibc_nocwd_mkdirat_nomode(__folder_for(folder, path), path);
  restore_modes();
  return result;
}

int __wrap_mkdir(const char *path, mode_t mode) {
  return __wrap_mkdirat(AT_FDCWD, path, mode);
}

int chmod(const char *path, mode_t mode) {
  return result_for(svm_set_mode(svm_current_folder(), path, strlen(path), mode));
}

int fchmod(int descriptor, mode_t mode) {
  return result_for(svm_set_mode(descriptor, NULL, 0, mode));
}

static int with_mode(int result, struct stat *found) {
  if (result == 0) found->st_mode |= svm_last_mode();
  return result;
}

int __wrap_fstat(int descriptor, struct stat *found) {
  extern int __real_fstat(int, struct stat *);
  return with_mode(__real_fstat(descriptor, found), found);
}

int __wrap___wasilibc_nocwd_fstatat(int folder, const char *path, struct stat *found, int flags) {
  extern int __real___wasilibc_nocwd_fstatat(int, const char *, struct stat *, int);
  return with_mode(__real___wasilibc_nocwd_fstatat(folder, path, found, flags), found);
}

int __wrap___wasilibc_nocwd_faccessat(int folder, const char *path, int wanted, int flags) {
  extern int __real___wasilibc_nocwd_faccessat(int, const char *, int, int);
  if (__real___wasilibc_nocwd_faccessat(folder, path, wanted, flags) < 0) return -1;
  return result_for(wanted & ~svm_last_access() ? EACCES : 0);
}
