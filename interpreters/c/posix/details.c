/* DESCRIBE and CHANGE, of an open file or of a place. */
#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "../access.h"

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#endif

#define BILLION 1000000000
#define MOST_GROUPS 65536
/* In an identity, the device's number lies above the bits that inodes use. */
#define DEVICE_SHIFT 44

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

static bool is_in_group(gid_t group) {
  static gid_t groups[MOST_GROUPS];
  for (int count = getgroups(MOST_GROUPS, groups); count > 0; count--)
    if (groups[count - 1] == group) return true;
  return group == getegid();
}

/* By the mode alone, since to ask the system would follow a link. The bits of access are those of a mode. */
static int access_to(const struct stat *found, const grant *within) {
  if (!within) return SVM_ACCESS_EXECUTE;
  int allowed = SVM_ACCESS_READ | SVM_ACCESS_EXECUTE | (within->is_read_only ? 0 : SVM_ACCESS_WRITE);
  if (geteuid() != 0)
    return allowed & (int)found->st_mode >> (found->st_uid == geteuid() ? 6 : is_in_group(found->st_gid) ? 3 : 0);
  bool may_execute = S_ISDIR(found->st_mode) || found->st_mode & (S_IXUSR | S_IXGRP | S_IXOTH);
  return may_execute ? allowed : allowed & ~SVM_ACCESS_EXECUTE;
}

static void describe(svm_reply *reply, const struct stat *found, uint64_t created, const grant *within) {
  uint8_t *to = reply->data;
  put64(to + SVM_DESCRIPTION_SIZE, (uint64_t)found->st_size);
  put64(to + SVM_DESCRIPTION_MODIFIED, nanoseconds(found->st_mtim.tv_sec, found->st_mtim.tv_nsec));
  put64(to + SVM_DESCRIPTION_ACCESSED, nanoseconds(found->st_atim.tv_sec, found->st_atim.tv_nsec));
  put64(to + SVM_DESCRIPTION_CREATED, created);
  put64(to + SVM_DESCRIPTION_IDENTITY, (uint64_t)found->st_dev << DEVICE_SHIFT ^ found->st_ino);
  put16(to + SVM_DESCRIPTION_MODE, found->st_mode & PERMISSIONS);
  to[SVM_DESCRIPTION_KIND] = kind_of(found->st_mode);
  to[SVM_DESCRIPTION_ACCESS] = (uint8_t)access_to(found, within);
  reply->length = SVM_DESCRIPTION_BYTES;
}

static int describe_file(const open_file *file, svm_reply *reply) {
  struct stat found;
  if (!file) return SVM_STATUS_BAD_HANDLE;
  if (fstat(file->descriptor, &found) < 0) return status_of_errno();
  describe(reply, &found, time_of_creation(file->descriptor, "", &found), file->grant);
  return SVM_STATUS_OK;
}

int answer_describe(const svm_request *request, svm_reply *reply) {
  place at;
  if (request->handle != 0) return describe_file(file_of(request->handle), reply);
  int status = find_existing_place(DATA_OF(request), !(request->flags & SVM_FLAG_NO_FOLLOW), &at);
  if (!status) describe(reply, &at.found, at.grant ? time_of_creation(at.folder, at.name, &at.found) : 0, at.grant);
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
  if (request->count == SVM_CHANGE_SIZE && !(file->flags & SVM_FLAG_WRITABLE)) return SVM_STATUS_INVALID;
  if (request->count != SVM_CHANGE_SYNC && file->grant->is_read_only) return SVM_STATUS_READ_ONLY;
  do {
    switch (request->count) {
      case SVM_CHANGE_SIZE: result = ftruncate(file->descriptor, request->position); break;
      case SVM_CHANGE_MODE: result = fchmod(file->descriptor, (mode_t)(request->position & PERMISSIONS)); break;
      case SVM_CHANGE_SYNC: result = fsync(file->descriptor); break;
      default: result = futimens(file->descriptor, times_for(request, times));
    }
  } while (result < 0 && errno == EINTR);
  return status_of(result);
}

static int change_place(const place *at, const svm_request *request) {
  struct timespec times[2];
  if (request->count != SVM_CHANGE_MODE)
    return status_of(utimensat(at->folder, at->name, times_for(request, times), AT_SYMLINK_NOFOLLOW));
  if (S_ISLNK(at->found.st_mode)) return SVM_STATUS_NOT_PERMITTED;
  return status_of(fchmodat(at->folder, at->name, (mode_t)(request->position & PERMISSIONS), AT_SYMLINK_NOFOLLOW));
}

int answer_change(const svm_request *request, svm_reply *reply) {
  uint32_t what = request->count;
  place at;
  (void)reply;
  if (what < SVM_CHANGE_SIZE || what > SVM_CHANGE_SYNC || (what == SVM_CHANGE_SIZE && request->position < 0))
    return SVM_STATUS_INVALID;
  if (request->handle != 0) return change_file(file_of(request->handle), request);
  if (what == SVM_CHANGE_SIZE || what == SVM_CHANGE_SYNC) return SVM_STATUS_INVALID;
  int status = find_existing_place(DATA_OF(request), !(request->flags & SVM_FLAG_NO_FOLLOW), &at);
  if (!status) status = check_writable(&at);
  return leave(&at, status ? status : change_place(&at, request));
}
