/* DESCRIBE and CHANGE, of an open file or of a place. */
#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "../access.h"

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#endif

#define BILLION 1000000000
/* All that is told of a folder above the grants, with its kind. */
#define MODE_ABOVE 0555

static uint64_t nanoseconds(int64_t seconds, long rest) { return (uint64_t)seconds * BILLION + (uint64_t)rest; }

/* An empty name means the descriptor itself. Where the time is not known, that of the last change stands in. */
static uint64_t time_of_creation(int descriptor, const char *name, const struct stat *found) {
#ifdef STATX_BTIME
  struct statx more;
  if (statx(descriptor, name, AT_EMPTY_PATH | AT_SYMLINK_NOFOLLOW, STATX_BTIME, &more) == 0 &&
      more.stx_mask & STATX_BTIME)
    return nanoseconds(more.stx_btime.tv_sec, more.stx_btime.tv_nsec);
#else
  (void)descriptor, (void)name;
#endif
  return nanoseconds(found->st_mtim.tv_sec, found->st_mtim.tv_nsec);
}

static uint8_t kind_of(mode_t mode) {
  if (S_ISREG(mode)) return SVM_KIND_FILE;
  return S_ISDIR(mode) ? SVM_KIND_FOLDER : S_ISLNK(mode) ? SVM_KIND_LINK : SVM_KIND_OTHER;
}

static void describe(uint8_t *to, int descriptor, const char *name, const struct stat *found, int access) {
  put64(to + SVM_DESCRIPTION_SIZE, (uint64_t)found->st_size);
  put64(to + SVM_DESCRIPTION_MODIFIED, nanoseconds(found->st_mtim.tv_sec, found->st_mtim.tv_nsec));
  put64(to + SVM_DESCRIPTION_ACCESSED, nanoseconds(found->st_atim.tv_sec, found->st_atim.tv_nsec));
  put64(to + SVM_DESCRIPTION_CREATED, time_of_creation(descriptor, name, found));
  put64(to + SVM_DESCRIPTION_IDENTITY, (uint64_t)found->st_dev << 44 ^ found->st_ino);
  put16(to + SVM_DESCRIPTION_MODE, found->st_mode & PERMISSIONS);
  to[SVM_DESCRIPTION_KIND] = kind_of(found->st_mode);
  to[SVM_DESCRIPTION_ACCESS] = (uint8_t)access;
}

static int access_to(const place *at) {
  const int all = SVM_ACCESS_READ | SVM_ACCESS_WRITE | SVM_ACCESS_EXECUTE;
  int access = S_ISLNK(at->found.st_mode) ? all : 0;
  if (access == 0) {
    if (faccessat(at->folder, at->name, R_OK, 0) == 0) access |= SVM_ACCESS_READ;
    if (faccessat(at->folder, at->name, W_OK, 0) == 0) access |= SVM_ACCESS_WRITE;
    if (faccessat(at->folder, at->name, X_OK, 0) == 0) access |= SVM_ACCESS_EXECUTE;
  }
  return at->grant->is_read_only ? access & ~SVM_ACCESS_WRITE : access;
}

static int describe_file(const open_file *file, uint8_t *to) {
  struct stat found;
  if (!file) return SVM_STATUS_BAD_HANDLE;
  if (fstat(file->descriptor, &found) < 0) return status_of_errno();
  int access = (file->flags & SVM_FLAG_READABLE ? SVM_ACCESS_READ : 0) |
               (file->flags & SVM_FLAG_WRITABLE ? SVM_ACCESS_WRITE : 0);
  describe(to, file->descriptor, "", &found, access);
  return SVM_STATUS_OK;
}

int answer_describe(const svm_request *request, svm_reply *reply) {
  place at;
  reply->length = SVM_DESCRIPTION_BYTES;
  if (request->handle != 0) return describe_file(file_of(request->handle), reply->data);
  int status = find_existing_place(request->data, request->length, !(request->flags & SVM_FLAG_NO_FOLLOW), &at);
  if (status) return status;
  if (at.grant) {
    describe(reply->data, at.folder, at.name, &at.found, access_to(&at));
  } else {
    memset(reply->data, 0, SVM_DESCRIPTION_BYTES);
    put16(reply->data + SVM_DESCRIPTION_MODE, MODE_ABOVE);
    reply->data[SVM_DESCRIPTION_KIND] = SVM_KIND_FOLDER;
    reply->data[SVM_DESCRIPTION_ACCESS] = SVM_ACCESS_EXECUTE;
  }
  return leave(&at, status);
}

/* Fills in the times of access and modification, of which one is left as it is. */
static const struct timespec *times_for(const svm_request *request, struct timespec times[2]) {
  int64_t rest = request->position % BILLION, seconds = request->position / BILLION - (rest < 0);
  times[0] = times[1] = (struct timespec){.tv_nsec = UTIME_OMIT};
  times[request->count == SVM_CHANGE_MODIFIED] =
      (struct timespec){.tv_sec = (time_t)seconds, .tv_nsec = (long)(rest < 0 ? rest + BILLION : rest)};
  return times;
}

static int change_file(const open_file *file, const svm_request *request) {
  struct timespec times[2];
  int result;
  if (!file) return SVM_STATUS_BAD_HANDLE;
  if (file->grant->is_read_only && request->count != SVM_CHANGE_SYNC) return SVM_STATUS_READ_ONLY;
  do {
    switch (request->count) {
      case SVM_CHANGE_SIZE: result = ftruncate(file->descriptor, request->position); break;
      case SVM_CHANGE_MODIFIED:
      case SVM_CHANGE_ACCESSED: result = futimens(file->descriptor, times_for(request, times)); break;
      case SVM_CHANGE_MODE: result = fchmod(file->descriptor, (mode_t)(request->position & PERMISSIONS)); break;
      case SVM_CHANGE_SYNC: result = fsync(file->descriptor); break;
      default: return SVM_STATUS_INVALID;
    }
  } while (result < 0 && errno == EINTR);
  return status_of(result);
}

static int change_place(const place *at, const svm_request *request) {
  struct timespec times[2];
  switch (request->count) {
    case SVM_CHANGE_MODIFIED:
    case SVM_CHANGE_ACCESSED:
      return status_of(utimensat(at->folder, at->name, times_for(request, times), AT_SYMLINK_NOFOLLOW));
    case SVM_CHANGE_MODE:
      if (S_ISLNK(at->found.st_mode)) return SVM_STATUS_NOT_PERMITTED;
      return status_of(fchmodat(at->folder, at->name, (mode_t)(request->position & PERMISSIONS), AT_SYMLINK_NOFOLLOW));
    default: return SVM_STATUS_INVALID;
  }
}

int answer_change(const svm_request *request, svm_reply *reply) {
  place at;
  (void)reply;
  if (request->handle != 0) return change_file(file_of(request->handle), request);
  int status = find_existing_place(request->data, request->length, !(request->flags & SVM_FLAG_NO_FOLLOW), &at);
  if (!status) status = check_writable(&at);
  return leave(&at, status ? status : change_place(&at, request));
}
