/*
 * Follows a path to its place. `..` only shortens the path so far, and the folder is then opened again from its grant,
 * so a folder that another process has moved meanwhile is no way up. Outside the grants the system is asked nothing.
 */
#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

/* Either serves for a folder that may be searched but not read. */
#if defined O_SEARCH
#define SEARCH O_SEARCH
#elif defined O_PATH
#define SEARCH O_PATH
#else
#define SEARCH O_RDONLY
#endif

#define CLOSED (-1)

/* Until the walk ends, the place's path is that of the folder reached, and its `folder` is that one or CLOSED. */
typedef struct {
  place *at;
  char *rest; /* what is still to follow; a link's text is put before it */
  int links;
  bool follows_last_link, has_arrived;
} walk;

int open_to_search(int parent, const char *name) {
  return openat(parent, name, SEARCH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

int leave(place *left, int status) {
  if (left->folder != CLOSED) close(left->folder);
  left->folder = CLOSED;
  return status;
}

static void go_to(place *at, const char *path) {
  leave(at, 0);
  strcpy(at->path, path);
}

static void drop_name(char *path) {
  char *last = strrchr(path, '/');
  last[last == path] = '\0';
}

static int add_name(char *path, const char *name) {
  if (strlen(path) + 1 + strlen(name) >= PATH_SIZE) return SVM_STATUS_NAME_TOO_LONG;
  strcat(strcat(path, path[1] ? "/" : ""), name);
  return SVM_STATUS_OK;
}

static int descend(place *at, int parent, const char *name) {
  int child = open_to_search(parent, name), status = leave(at, status_of(child));
  at->folder = child;
  return status;
}

/* Notes the grant of the folder reached, and if it has one, sees that it is open. */
static int open_folder(place *at) {
  char names[PATH_SIZE];
  at->grant = innermost_grant(at->path);
  if (!at->grant || at->folder != CLOSED) return SVM_STATUS_OK;
  int status = descend(at, at->grant->folder, ".");
  strcpy(names, at->path + strlen(at->grant->path));
  for (char *name = strtok(names, "/"); name && !status; name = strtok(NULL, "/"))
    status = descend(at, at->folder, name);
  return status;
}

static int follow_link(walk *walk) {
  place *at = walk->at;
  char target[PATH_SIZE];
  if (++walk->links > SVM_LIMIT_LINKS) return SVM_STATUS_LOOP;
  ssize_t length = readlinkat(at->folder, at->name, target, sizeof target);
  if (length <= 0) return length == 0 ? SVM_STATUS_NOT_FOUND : status_of_errno();
  if (length == sizeof target) return SVM_STATUS_NAME_TOO_LONG;
  walk->rest = memcpy(walk->rest - length, target, (size_t)length);
  if (target[0] == '/') go_to(at, "/");
  else drop_name(at->path);
  return SVM_STATUS_OK;
}

static bool is_at_last_name(const walk *walk) { return walk->rest[strspn(walk->rest, "/")] == '\0'; }

/* All that is told of a place above the grants is its kind, and an identity: its path's hash, by FNV-1a. */
static void make_up(place *at, mode_t kind) {
  uint32_t hash = 2166136261u;
  for (const char *each = at->path; *each; each++) hash = (hash ^ (uint8_t)*each) * 16777619u;
  at->found = (struct stat){.st_mode = kind | S_IXUSR | S_IXGRP | S_IXOTH, .st_ino = hash};
  at->exists = true;
}

static int step_outside(walk *walk) {
  place *at = walk->at;
  if (innermost_grant(at->path)) return SVM_STATUS_OK;
  const grant *aliased = grant_of_alias(at->path);
  if (aliased && (!is_at_last_name(walk) || walk->follows_last_link)) {
    go_to(at, aliased->path);
    return SVM_STATUS_OK;
  }
  make_up(at, aliased ? S_IFLNK : S_IFDIR);
  at->exists = is_above_grants(at->path);
  walk->has_arrived = is_at_last_name(walk);
  return at->exists || walk->has_arrived ? SVM_STATUS_OK : deny(at);
}

/* Goes on by the place's name, which is in its path already. */
static int step_inside(walk *walk) {
  place *at = walk->at;
  bool is_last = is_at_last_name(walk);
  at->exists = fstatat(at->folder, at->name, &at->found, AT_SYMLINK_NOFOLLOW) == 0;
  if (!at->exists && (errno != ENOENT || !is_last)) return status_of_errno();
  if (at->exists && S_ISLNK(at->found.st_mode) && (!is_last || walk->follows_last_link)) return follow_link(walk);
  /* A grant is known by its identity, since a file system may have other spellings of its name. */
  const grant *inner = at->exists ? grant_of_folder(&at->found) : NULL;
  if (inner) go_to(at, inner->path);
  else if (!is_last) return descend(at, at->folder, at->name);
  walk->has_arrived = !inner;
  return SVM_STATUS_OK;
}

/* The path has ended in the folder reached. */
static int arrive_in_folder(place *at) {
  int status = open_folder(at);
  strcpy(at->name, ".");
  make_up(at, S_IFDIR);
  return status || !at->grant ? status : status_of(fstat(at->folder, &at->found));
}

static int follow(walk *walk) {
  place *at = walk->at;
  while (!walk->has_arrived) {
    walk->rest += strspn(walk->rest, "/");
    size_t length = strcspn(walk->rest, "/");
    if (length == 0) return arrive_in_folder(at);
    if (length >= NAME_SIZE) return SVM_STATUS_NAME_TOO_LONG;
    memcpy(at->name, walk->rest, length);
    at->name[length] = '\0';
    walk->rest += length;
    if (strcmp(at->name, ".") == 0) continue;
    if (strcmp(at->name, "..") == 0) {
      leave(at, 0);
      drop_name(at->path);
      continue;
    }
    int status = open_folder(at);
    if (!status) status = add_name(at->path, at->name);
    if (!status) status = at->grant ? step_inside(walk) : step_outside(walk);
    if (status) return status;
  }
  at->must_be_folder = *walk->rest == '/';
  return SVM_STATUS_OK;
}

int check_path(text path) {
  if (memchr(path.bytes, 0, path.length)) return SVM_STATUS_INVALID;
  if (path.length == 0) return SVM_STATUS_NOT_FOUND;
  for (uint32_t at = 0, in_name = 0; at < path.length; at++) {
    in_name = path.bytes[at] == '/' ? 0 : in_name + 1;
    if (in_name > SVM_LIMIT_NAME_BYTES || at == SVM_LIMIT_PATH_BYTES) return SVM_STATUS_NAME_TOO_LONG;
  }
  return SVM_STATUS_OK;
}

int find_place(text path, bool follows_last_link, place *found) {
  /* The path goes at the end, before the last zero, with room in front for the working folder and every link. */
  static char pending[(SVM_LIMIT_LINKS + 2) * PATH_SIZE];
  found->given = path;
  found->folder = CLOSED;
  found->must_be_folder = false;
  int status = check_path(path);
  if (status) return status;
  const char *start = path.bytes[0] == '/' ? "/" : working_folder();
  size_t start_length = strlen(start);
  if (start_length >= PATH_SIZE) return SVM_STATUS_NAME_TOO_LONG;
  go_to(found, "/");
  char *rest = memcpy(pending + sizeof pending - 1 - path.length, path.bytes, path.length);
  *--rest = '/';
  rest = memcpy(rest - start_length, start, start_length);
  status = follow(&(walk){.at = found, .rest = rest, .follows_last_link = follows_last_link});
  return status ? leave(found, status) : status;
}

int check_existing(const place *at) {
  if (!at->exists) return at->grant ? SVM_STATUS_NOT_FOUND : deny(at);
  return at->must_be_folder && !S_ISDIR(at->found.st_mode) ? SVM_STATUS_NOT_A_FOLDER : SVM_STATUS_OK;
}

/* A slash after a link's name asks for the folder that it leads to. */
int find_existing_place(text path, bool follows_last_link, place *found) {
  int status = find_place(path, follows_last_link || (path.length > 0 && path.bytes[path.length - 1] == '/'), found);
  if (!status) status = check_existing(found);
  return status ? leave(found, status) : status;
}
