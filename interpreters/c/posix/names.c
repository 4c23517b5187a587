/* The services that read and change the names in folders. */
#include "posix.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct {
  const uint8_t *bytes;
  uint32_t length;
} text;

static bool is_dots(const char *name) { return strcmp(name, ".") == 0 || strcmp(name, "..") == 0; }

/* Says whether the data has a zero, to part the two. */
static bool split(const svm_request *request, text *first, text *second) {
  const uint8_t *zero = memchr(request->data, 0, request->length);
  if (!zero) return false;
  *first = (text){request->data, (uint32_t)(zero - request->data)};
  *second = (text){zero + 1, request->length - first->length - 1};
  return true;
}

static int list(int descriptor, svm_reply *reply) {
  DIR *folder = descriptor < 0 ? NULL : fdopendir(descriptor);
  int status = folder ? SVM_STATUS_OK : status_of_errno();
  for (struct dirent *entry; !status && (errno = 0, entry = readdir(folder));)
    if (!is_dots(entry->d_name)) status = give_text(reply, entry->d_name);
  if (!status && errno) status = status_of_errno();
  if (folder) closedir(folder);
  else if (descriptor >= 0) close(descriptor);
  return status;
}

int answer_list(const svm_request *request, svm_reply *reply) {
  place at;
  int status = find_existing_place(request->data, request->length, true, &at);
  if (status) return status;
  if (!at.grant) return deny(at.path);
  return leave(&at, list(openat(at.folder, at.name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC), reply));
}

int answer_resolve(const svm_request *request, svm_reply *reply) {
  place at;
  bool follows = !(request->flags & SVM_FLAG_NO_FOLLOW);
  int status = find_existing_place(request->data, request->length, follows, &at);
  if (status) return status;
  if (follows) {
    reply->length = (uint32_t)strlen(strcpy((char *)reply->data, at.path));
    return leave(&at, status);
  }
  if (!at.grant) return SVM_STATUS_INVALID;
  ssize_t length = readlinkat(at.folder, at.name, (char *)reply->data, reply->room);
  if (length >= 0) reply->length = (uint32_t)length;
  return leave(&at, status_of((int)length));
}

static int find_new_place(text path, place *at) {
  int status = find_place(path.bytes, path.length, false, at);
  return status ? status : at->exists ? SVM_STATUS_EXISTS : check_writable(at);
}

int answer_make(const svm_request *request, svm_reply *reply) {
  place at;
  int status = find_new_place((text){request->data, request->length}, &at);
  (void)reply;
  if (!status) status = status_of(mkdirat(at.folder, at.name, (mode_t)(request->count & PERMISSIONS)));
  return leave(&at, status);
}

/* For a name that is to be removed, moved or replaced. */
static int find_movable_place(text path, place *at) {
  int status = find_place(path.bytes, path.length, false, at);
  if (!status) status = check_writable(at);
  if (status) return status;
  if (holds_grant(at->path)) return SVM_STATUS_BUSY;
  if (is_dots(at->name)) return SVM_STATUS_INVALID;
  return at->exists && at->must_be_folder && !S_ISDIR(at->found.st_mode) ? SVM_STATUS_NOT_A_FOLDER : SVM_STATUS_OK;
}

/* POSIX lets a system say "exists" of a folder that is not empty. */
static int status_of_removal(int result) {
  return result < 0 && errno == EEXIST ? SVM_STATUS_NOT_EMPTY : status_of(result);
}

int answer_remove(const svm_request *request, svm_reply *reply) {
  place at;
  int status = find_movable_place((text){request->data, request->length}, &at);
  (void)reply;
  if (!status && !at.exists) status = SVM_STATUS_NOT_FOUND;
  if (!status) status = status_of_removal(unlinkat(at.folder, at.name, S_ISDIR(at.found.st_mode) ? AT_REMOVEDIR : 0));
  return leave(&at, status);
}

int answer_rename(const svm_request *request, svm_reply *reply) {
  text old_path, new_path;
  place from, to;
  (void)reply;
  if (!split(request, &old_path, &new_path)) return SVM_STATUS_INVALID;
  int status = find_movable_place(old_path, &from);
  if (status || !from.exists) return leave(&from, status ? status : SVM_STATUS_NOT_FOUND);
  status = find_movable_place(new_path, &to);
  if (!status && to.must_be_folder && !S_ISDIR(from.found.st_mode)) status = SVM_STATUS_NOT_A_FOLDER;
  if (!status) status = status_of_removal(renameat(from.folder, from.name, to.folder, to.name));
  return leave(&from, leave(&to, status));
}

static bool climbs(const char *path) {
  for (const char *dots = path; (dots = strstr(dots, "..")); dots++)
    if ((dots == path || dots[-1] == '/') && (dots[2] == '/' || dots[2] == '\0')) return true;
  return false;
}

/* The zero that parts the request's two texts ends this one. */
static int link_symbolic(text target, const place *to) {
  const char *path = (const char *)target.bytes;
  if (climbs(path) || (path[0] == '/' && !innermost_grant(path))) return SVM_STATUS_NOT_PERMITTED;
  return status_of(symlinkat(path, to->folder, to->name));
}

static int link_hard(text target, const place *to) {
  place from;
  int status = find_existing_place(target.bytes, target.length, false, &from);
  if (!status) status = check_writable(&from);
  if (!status) status = status_of(linkat(from.folder, from.name, to->folder, to->name, 0));
  return leave(&from, status);
}

int answer_link(const svm_request *request, svm_reply *reply) {
  text target, new_path;
  place to;
  (void)reply;
  if (!split(request, &target, &new_path)) return SVM_STATUS_INVALID;
  int status = find_new_place(new_path, &to);
  if (!status && to.must_be_folder) status = SVM_STATUS_NOT_FOUND;
  if (!status) status = (request->flags & SVM_FLAG_SYMBOLIC ? link_symbolic : link_hard)(target, &to);
  return leave(&to, status);
}
