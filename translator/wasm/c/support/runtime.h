// The functions beyond WASI that imports/runtime/ForC.java gives. Those that take a path give an error number.

#include <errno.h>
#include <stddef.h>

#define IMPORTED(name) __attribute__((import_module("salamander"), import_name(#name)))

IMPORTED(current_folder) int svm_current_folder(void);
IMPORTED(change_folder) int svm_change_folder(int folder, const char *path, size_t length);
IMPORTED(real_path) int svm_real_path(int folder, const char *path, size_t length, char *to, size_t room, size_t *used);
IMPORTED(set_mode) int svm_set_mode(int descriptor, const char *path, size_t length, int mode);
IMPORTED(set_new_modes) void svm_set_new_modes(int of_files, int of_folders);
IMPORTED(last_mode) int svm_last_mode(void);
IMPORTED(last_access) int svm_last_access(void);

/** WASI's error numbers are wasi-libc's own. */
static inline int result_for(int error) {
  if (error) errno = error;
  return error ? -1 : 0;
}

/** In folders.c: where a path starts that was given with this folder, which may be AT_FDCWD. */
int __folder_for(int folder, const char *path);
