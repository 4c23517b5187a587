/* Open files. Nothing is buffered, so what a request has written is in the file however the process ends. */
#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <stddef.h>
#include <unistd.h>

/* One with no grant is free. */
static open_file files[SVM_LIMIT_OPEN_FILES];

const open_file *file_of(uint16_t handle) {
  unsigned index = handle - (unsigned)SVM_HANDLE_FIRST_FILE;
  return index < SVM_LIMIT_OPEN_FILES && files[index].grant ? &files[index] : NULL;
}

static bool may_be_opened(const struct stat *found) { return S_ISREG(found->st_mode) || S_ISDIR(found->st_mode); }

static bool is_exclusive(uint8_t flags) { return flags & SVM_FLAG_CREATE && flags & SVM_FLAG_EXCLUSIVE; }

static int find_opened_place(text path, uint8_t flags, place *at) {
  if (!(flags & SVM_FLAG_CREATE)) return find_existing_place(path, !(flags & SVM_FLAG_NO_FOLLOW), at);
  bool has_slash = path.length > 0 && path.bytes[path.length - 1] == '/';
  return find_place(path, !(flags & (SVM_FLAG_NO_FOLLOW | SVM_FLAG_EXCLUSIVE)) && !has_slash, at);
}

static int check_opening(const place *at, uint8_t flags) {
  if (at->must_be_folder && flags & SVM_FLAG_CREATE) return SVM_STATUS_IS_A_FOLDER;
  if (!at->exists) return check_writable(at);
  if (is_exclusive(flags)) return SVM_STATUS_EXISTS;
  if (S_ISDIR(at->found.st_mode) && flags & (SVM_FLAG_CREATE | SVM_FLAG_WRITABLE)) return SVM_STATUS_IS_A_FOLDER;
  if (!at->grant || flags & SVM_FLAG_WRITABLE) {
    int status = check_writable(at);
    if (status) return status;
  }
  if (S_ISLNK(at->found.st_mode)) return SVM_STATUS_LOOP;
  return may_be_opened(&at->found) ? SVM_STATUS_OK : SVM_STATUS_NOT_PERMITTED;
}

static int system_flags(uint8_t flags) {
  int access = !(flags & SVM_FLAG_WRITABLE) ? O_RDONLY : flags & SVM_FLAG_READABLE ? O_RDWR : O_WRONLY;
  return access | (flags & SVM_FLAG_CREATE ? O_CREAT : 0) | (is_exclusive(flags) ? O_EXCL : 0) |
         (flags & SVM_FLAG_TRUNCATE ? O_TRUNC : 0) | (flags & SVM_FLAG_APPEND ? O_APPEND : 0) |
         O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC;
}

/* A pipe or a device may have taken the file's place since it was checked, so this cannot block, and looks again. */
static int open_place(const place *at, const svm_request *request, open_file *file) {
  /* Nor can a file that has gone meanwhile be made again where nothing may change. */
  int flags = system_flags(at->grant->is_read_only ? SVM_FLAG_READABLE : request->flags), descriptor;
  struct stat opened;
  do descriptor = openat(at->folder, at->name, flags, (mode_t)(request->count & PERMISSIONS));
  while (descriptor < 0 && errno == EINTR);
  if (descriptor < 0) return status_of_errno();
  if (fstat(descriptor, &opened) < 0 || !may_be_opened(&opened)) {
    close(descriptor);
    return SVM_STATUS_NOT_PERMITTED;
  }
  *file = (open_file){descriptor, request->flags, at->grant};
  return SVM_STATUS_OK;
}

int answer_open(const svm_request *request, svm_reply *reply) {
  uint32_t index = 0;
  place at;
  while (index < SVM_LIMIT_OPEN_FILES && files[index].grant) index++;
  if (index == SVM_LIMIT_OPEN_FILES) return SVM_STATUS_TOO_MANY_OPEN;
  if (request->flags & SVM_FLAG_TRUNCATE && !(request->flags & SVM_FLAG_WRITABLE)) return SVM_STATUS_INVALID;
  int status = find_opened_place(DATA_OF(request), request->flags, &at);
  if (!status) status = check_opening(&at, request->flags);
  if (!status) status = open_place(&at, request, &files[index]);
  reply->number = SVM_HANDLE_FIRST_FILE + index;
  return leave(&at, status);
}

/* The descriptor is gone even if this is interrupted, or reports a write that failed late. */
int answer_close(const svm_request *request, svm_reply *reply) {
  const open_file *file = file_of(request->handle);
  (void)reply;
  if (!file) return SVM_STATUS_BAD_HANDLE;
  files[file - files].grant = NULL;
  return close(file->descriptor) < 0 && errno != EINTR ? status_of_errno() : SVM_STATUS_OK;
}

int answer_read(const svm_request *request, svm_reply *reply) {
  const open_file *file = file_of(request->handle);
  ssize_t length;
  if (!file || !(file->flags & SVM_FLAG_READABLE)) return SVM_STATUS_BAD_HANDLE;
  if (request->position < 0) return SVM_STATUS_INVALID;
  if (request->count == 0) return SVM_STATUS_OK;
  size_t count = request->count < reply->room ? request->count : reply->room;
  do length = pread(file->descriptor, reply->data, count, request->position);
  while (length < 0 && errno == EINTR);
  if (length < 0) return status_of_errno();
  reply->length = (uint32_t)length;
  return SVM_STATUS_OK;
}

/* Systems differ on where pwrite puts what is appended. */
int answer_write(const svm_request *request, svm_reply *reply) {
  const open_file *file = file_of(request->handle);
  ssize_t length;
  if (!file || !(file->flags & SVM_FLAG_WRITABLE)) return SVM_STATUS_BAD_HANDLE;
  if (request->position < 0) return SVM_STATUS_INVALID;
  do {
    if (file->flags & SVM_FLAG_APPEND) length = write(file->descriptor, request->data, request->length);
    else length = pwrite(file->descriptor, request->data, request->length, request->position);
  } while (length < 0 && errno == EINTR);
  if (length < 0) return status_of_errno();
  reply->number = (uint32_t)length;
  return length == 0 && request->length > 0 ? SVM_STATUS_NO_SPACE : SVM_STATUS_OK;
}
