/* The granted folders, and what a program is told of the folders around them. */
#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char READ_ONLY[] = ":ro", HIDDEN[] = "hidden", TEMPORARY[] = "/tmp";

enum { MOST_SHOWN = 200 };

static grant *grants;
static size_t grant_count;

#define FOR_EACH_GRANT(each) for (grant *each = grants; each && each < grants + grant_count; each++)

/* A folder is within itself. */
static bool is_within(const char *path, const char *folder) {
  size_t length = strlen(folder);
  return strncmp(path, folder, length) == 0 && (length == 1 || path[length] == '/' || path[length] == '\0');
}

static void append_name(char *path, const char *name) { strcat(strcat(path, path[1] ? "/" : ""), name); }

/* It takes `given` apart. After a link, `..` does not undo a name, so a path that has one makes no alias. */
static char *alias_of(char *given, const char *real) {
  char start[PATH_SIZE];
  if (given[0] == '/' || !getcwd(start, sizeof start)) strcpy(start, "/");
  char *path = strcpy(allocated(malloc(strlen(start) + strlen(given) + strlen(real) + 2)), start);
  for (char *name = strtok(given, "/"); name; name = strtok(NULL, "/")) {
    if (strcmp(name, "..") == 0) return strcpy(path, real);
    if (strcmp(name, ".") != 0) append_name(path, name);
  }
  return path;
}

void grant_folder(const char *option) {
  char *given = allocated(strdup(option)), *suffix = strrchr(given, ':');
  bool is_read_only = suffix && strcmp(suffix, READ_ONLY) == 0;
  if (is_read_only) *suffix = '\0';
  char *path = realpath(given, NULL);
  int folder = path ? open_to_search(AT_FDCWD, path) : -1;
  struct stat found;
  if (folder < 0 || fstat(folder, &found) < 0) {
    report("cannot grant the folder '%s': %s", given, strerror(errno));
    exit(USAGE);
  }
  FOR_EACH_GRANT(each) {
    if (each->device == found.st_dev && each->inode == found.st_ino) is_read_only = each->is_read_only |= is_read_only;
  }
  grants = allocated(realloc(grants, ++grant_count * sizeof *grants));
  grants[grant_count - 1] = (grant){path, alias_of(given, path), folder, found.st_dev, found.st_ino, is_read_only};
  free(given);
}

const grant *innermost_grant(const char *path) {
  const grant *found = NULL;
  FOR_EACH_GRANT(each) {
    if (is_within(path, each->path) && (!found || strlen(each->path) > strlen(found->path))) found = each;
  }
  return found;
}

const grant *grant_of_folder(const struct stat *folder) {
  FOR_EACH_GRANT(each) if (each->device == folder->st_dev && each->inode == folder->st_ino) return each;
  return NULL;
}

const grant *grant_of_alias(const char *path) {
  FOR_EACH_GRANT(each) if (strcmp(path, each->alias) == 0) return each;
  return NULL;
}

bool is_within_alias(const char *path) {
  FOR_EACH_GRANT(each) if (is_within(path, each->alias)) return true;
  return false;
}

static bool holds_alias(const char *path) {
  FOR_EACH_GRANT(each) if (is_within(each->alias, path)) return true;
  return false;
}

bool holds_grant(const char *path) {
  FOR_EACH_GRANT(each) if (is_within(each->path, path)) return true;
  return false;
}

/* For a path that is in no grant. The working folder counts, since relative paths start there. */
bool is_above_grants(const char *path) {
  return holds_grant(path) || holds_alias(path) || is_within(working_folder(), path);
}

const char *working_folder(void) {
  /* At worst, every name has one letter and is hidden. */
  static char shown[PATH_SIZE / 2 * sizeof HIDDEN + 1];
  char real[PATH_SIZE], so_far[PATH_SIZE] = "/";
  if (shown[0]) return shown;
  if (grant_count == 0 || !getcwd(real, sizeof real)) return strcpy(shown, "/app");
  strcpy(shown, "/");
  for (char *name = strtok(real, "/"); name; name = strtok(NULL, "/")) {
    append_name(so_far, name);
    append_name(shown, innermost_grant(so_far) || holds_grant(so_far) || holds_alias(so_far) ? name : HIDDEN);
  }
  return shown;
}

bool is_quiet;

static void hint(const place *wanted, const char *action, const char *remedy) {
  static bool has_hinted;
  int length = wanted->given.length < MOST_SHOWN ? (int)wanted->given.length : MOST_SHOWN;
  if (has_hinted || is_quiet) return;
  report("hint: the program may not %s '%.*s'%s", action, length, wanted->given.bytes, remedy);
  has_hinted = true;
}

int deny(const place *wanted) {
  hint(wanted, "reach", "; grant a folder with --dir PATH, as in --dir .");
  return SVM_STATUS_DENIED;
}

int check_writable(const place *changed) {
  if (!changed->grant) return deny(changed);
  if (!changed->grant->is_read_only) return SVM_STATUS_OK;
  hint(changed, "change", ", since --dir granted its folder read-only");
  return SVM_STATUS_READ_ONLY;
}

static const char *temporary_folder(void) {
  const grant *usual = innermost_grant(TEMPORARY);
  if (usual && !usual->is_read_only) return TEMPORARY;
  FOR_EACH_GRANT(each) if (!each->is_read_only) return each->path;
  return TEMPORARY;
}

int answer_folders(const svm_request *request, svm_reply *reply) {
  int status = give_text(reply, working_folder());
  (void)request;
  return status ? status : give_text(reply, temporary_folder());
}
