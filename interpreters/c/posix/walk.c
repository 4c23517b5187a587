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
} walk;

int open_to_search(int parent, const char *name) {
  return openat(parent, name, SEARCH | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC);
}

int leave(place *left, int status) {
  if (left->folder != CLOSED) close(left->folder);
  left->folder = CLOSED;
  return status;
}

int deny(const char *path) {
  static bool has_hinted;
  if (!has_hinted) report("hint: the program may not reach '%s'; grant a folder with --dir PATH, as in --dir .", path);
  has_hinted = true;
  return SVM_STATUS_DENIED;
}

int check_writable(const place *changed) {
  if (!changed->grant) return deny(changed->path);
  return changed->grant->is_read_only ? SVM_STATUS_READ_ONLY : SVM_STATUS_OK;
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
  char text[PATH_SIZE];
  if (++walk->links > SVM_LIMIT_LINKS) return SVM_STATUS_LOOP;
  ssize_t length = readlinkat(at->folder, at->name, text, sizeof text);
  if (length <= 0) return length == 0 ? SVM_STATUS_NOT_FOUND : status_of_errno();
  if (length == sizeof text) return SVM_STATUS_NAME_TOO_LONG;
  walk->rest = memcpy(walk->rest - length, text, (size_t)length);
  if (text[0] == '/') go_to(at, "/");
  else drop_name(at->path);
  return SVM_STATUS_OK;
}

static int step_outside(place *at, const char *whole_path) {
  if (innermost_grant(at->path)) return SVM_STATUS_OK;
  const grant *aliased = grant_of_alias(at->path);
  if (aliased) go_to(at, aliased->path);
  return aliased || is_above_grants(at->path) ? SVM_STATUS_OK : deny(whole_path);
}

/* Goes on by the place's name, which is in its path already. It sets `has_arrived` if that name is the place. */
static int step_inside(walk *walk, bool follows_last_link, bool *has_arrived) {
  place *at = walk->at;
  bool is_last = walk->rest[strspn(walk->rest, "/")] == '\0';
  at->exists = fstatat(at->folder, at->name, &at->found, AT_SYMLINK_NOFOLLOW) == 0;
  if (!at->exists && (errno != ENOENT || !is_last)) return status_of_errno();
  if (at->exists && S_ISLNK(at->found.st_mode) && (!is_last || follows_last_link)) return follow_link(walk);
  /* A grant is known by its identity, since a file system may have other spellings of its name. */
  const grant *inner = at->exists ? grant_of_folder(&at->found) : NULL;
  if (inner) go_to(at, inner->path);
  else if (!is_last) return descend(at, at->folder, at->name);
  *has_arrived = !inner;
  return SVM_STATUS_OK;
}

/* The path has ended in the folder reached. */
static int arrive_in_folder(place *at) {
  int status = open_folder(at);
  strcpy(at->name, ".");
  at->exists = true;
  return status || !at->grant ? status : status_of(fstat(at->folder, &at->found));
}

static int follow(walk *walk, const char *whole_path, bool follows_last_link) {
  place *at = walk->at;
  for (bool has_arrived = false; !has_arrived;) {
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
    if (!status) status = at->grant ? step_inside(walk, follows_last_link, &has_arrived) : step_outside(at, whole_path);
    if (status) return status;
  }
  at->must_be_folder = *walk->rest == '/';
  return SVM_STATUS_OK;
}

int find_place(const uint8_t *path, uint32_t length, bool follows_last_link, place *found) {
  /* The path goes at the end, with room before it for the text of every link. */
  static char pending[(SVM_LIMIT_LINKS + 1) * PATH_SIZE];
  char whole_path[PATH_SIZE];
  found->folder = CLOSED;
  found->must_be_folder = false;
  if (memchr(path, 0, length)) return SVM_STATUS_INVALID;
  if (length == 0) return SVM_STATUS_NOT_FOUND;
  const char *start = path[0] == '/' ? "/" : working_folder();
  if (length >= PATH_SIZE || strlen(start) >= PATH_SIZE) return SVM_STATUS_NAME_TOO_LONG;
  memcpy(whole_path, path, length);
  whole_path[length] = '\0';
  walk walk = {found, strcpy(pending + sizeof pending - length - 1, whole_path), 0};
  go_to(found, start);
  int status = follow(&walk, whole_path, follows_last_link);
  return status ? leave(found, status) : status;
}

/* A slash after a link's name asks for the folder that it leads to. */
int find_existing_place(const uint8_t *path, uint32_t length, bool follows_last_link, place *found) {
  int status = find_place(path, length, follows_last_link || (length > 0 && path[length - 1] == '/'), found);
  if (status) return status;
  if (!found->exists) return leave(found, SVM_STATUS_NOT_FOUND);
  return found->must_be_folder && !S_ISDIR(found->found.st_mode) ? leave(found, SVM_STATUS_NOT_A_FOLDER) : status;
}
