/* The services that read and change the names in folders. */
#include "posix.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static bool is_dots(const char *name) { return strcmp(name, ".") == 0 || strcmp(name, "..") == 0; }

/* Says whether the data has just one zero, to part the two. */
static bool split(text data, text *first, text *second) {
  const char *zero = memchr(data.bytes, 0, data.length);
  if (!zero) return false;
  *first = (text){data.bytes, (uint32_t)(zero - data.bytes)};
  *second = (text){zero + 1, data.length - first->length - 1};
  return !memchr(second->bytes, 0, second->length);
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
  int status = find_existing_place(DATA_OF(request), true, &at);
  if (status) return status;
  if (!at.grant) return deny(&at);
  return leave(&at, list(openat(at.folder, at.name, O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC), reply));
}

/* The reply has room for any path. */
static int give_path(svm_reply *reply, const char *path) {
  reply->length = (uint32_t)strlen(strcpy((char *)reply->data, path));
  return SVM_STATUS_OK;
}

static int read_link(const place *at, svm_reply *reply) {
  if (!S_ISLNK(at->found.st_mode)) return SVM_STATUS_INVALID;
  if (!at->grant) return give_path(reply, grant_of_alias(at->path)->path);
  ssize_t length = readlinkat(at->folder, at->name, (char *)reply->data, PATH_SIZE);
  if (length < 0) return status_of_errno();
  reply->length = (uint32_t)length;
  return SVM_STATUS_OK;
}

int answer_resolve(const svm_request *request, svm_reply *reply) {
  place at;
  bool follows = !(request->flags & SVM_FLAG_NO_FOLLOW);
  int status = find_existing_place(DATA_OF(request), follows, &at);
  if (!status) status = follows ? give_path(reply, at.path) : read_link(&at, reply);
  return leave(&at, status);
}

static int find_new_place(text path, place *at) {
  int status = find_place(path, false, at);
  return status ? status : at->exists ? SVM_STATUS_EXISTS : check_writable(at);
}

int answer_make(const svm_request *request, svm_reply *reply) {
  place at;
  int status = find_new_place(DATA_OF(request), &at);
  (void)reply;
  if (!status) status = status_of(mkdirat(at.folder, at.name, (mode_t)(request->count & PERMISSIONS)));
  return leave(&at, status);
}

/* For a name that is to be removed, moved or replaced. A granted folder has no name but the dot. */
static int check_movable(const place *at) {
  return is_dots(at->name) ? SVM_STATUS_BUSY : check_writable(at);
}

static bool ends_in_dot(text path) {
  uint32_t end = path.length;
  while (end > 0 && path.bytes[end - 1] == '/') end--;
  return end > 0 && path.bytes[end - 1] == '.' && (end == 1 || path.bytes[end - 2] == '/');
}

/* POSIX lets a system say "exists" of a folder that is not empty. */
static int status_of_removal(int result) {
  return result < 0 && errno == EEXIST ? SVM_STATUS_NOT_EMPTY : status_of(result);
}

int answer_remove(const svm_request *request, svm_reply *reply) {
  place at;
  int status = find_place(DATA_OF(request), false, &at);
  (void)reply;
  if (!status) status = ends_in_dot(at.given) ? SVM_STATUS_INVALID : check_movable(&at);
  if (!status) status = check_existing(&at);
  if (!status) status = status_of_removal(unlinkat(at.folder, at.name, S_ISDIR(at.found.st_mode) ? AT_REMOVEDIR : 0));
  return leave(&at, status);
}

int answer_rename(const svm_request *request, svm_reply *reply) {
  text old_path, new_path;
  place from, to;
  (void)reply;
  if (!split(DATA_OF(request), &old_path, &new_path)) return SVM_STATUS_INVALID;
  int status = find_place(old_path, false, &from);
  if (status) return status;
  status = find_place(new_path, false, &to);
  from.must_be_folder |= to.must_be_folder;
  if (!status) status = check_movable(&from);
  if (!status) status = check_movable(&to);
  if (!status) status = check_existing(&from);
  if (!status && holds_grant(from.path)) status = SVM_STATUS_BUSY;
  if (!status) status = status_of_removal(renameat(from.folder, from.name, to.folder, to.name));
  return leave(&from, leave(&to, status));
}

static bool climbs(const char *path) {
  for (const char *dots = path; (dots = strstr(dots, "..")); dots++)
    if ((dots == path || dots[-1] == '/') && (dots[2] == '/' || dots[2] == '\0')) return true;
  return false;
}

/* By its names alone. The path is absolute. */
static bool is_granted(const char *path) {
  char plain[PATH_SIZE], *end = plain;
  for (; *path; path++)
    if (path[0] != '/' || path[1] != '/') *end++ = *path;
  *end = '\0';
  return innermost_grant(plain) || is_within_alias(plain);
}

static int find_new_link(text path, place *at) {
  int status = find_new_place(path, at);
  return !status && at->must_be_folder ? SVM_STATUS_NOT_FOUND : status;
}

/* The zero that parts the request's two texts ends the target. */
static int link_symbolic(text target, text path) {
  const char *leads_to = target.bytes;
  place at;
  int status = check_path(target);
  if (status) return status;
  status = find_new_link(path, &at);
  if (!status && (climbs(leads_to) || (*leads_to == '/' && !is_granted(leads_to)))) status = SVM_STATUS_NOT_PERMITTED;
  return leave(&at, status ? status : status_of(symlinkat(leads_to, at.folder, at.name)));
}

/* A second name for a file that is granted read-only would be a way to change it. */
static int link_hard(text target, text path) {
  place from, to;
  int status = find_existing_place(target, false, &from);
  if (status) return status;
  status = find_new_link(path, &to);
  if (!status) status = S_ISDIR(from.found.st_mode) ? SVM_STATUS_NOT_PERMITTED : check_writable(&from);
  if (!status && S_ISLNK(from.found.st_mode)) status = SVM_STATUS_NOT_PERMITTED;
  if (!status) status = status_of(linkat(from.folder, from.name, to.folder, to.name, 0));
  return leave(&from, leave(&to, status));
}

int answer_link(const svm_request *request, svm_reply *reply) {
  text target, path;
  (void)reply;
  if (!split(DATA_OF(request), &target, &path)) return SVM_STATUS_INVALID;
  return request->flags & SVM_FLAG_SYMBOLIC ? link_symbolic(target, path) : link_hard(target, path);
}
