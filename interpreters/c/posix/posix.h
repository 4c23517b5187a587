/*
 * The services of svm-c, on a POSIX system. docs/outside.md specifies them.
 *
 *   services.c  hands out requests       grants.c  the granted folders     files.c    open files
 *   console.c   handles 0, 1 and 2       walk.c    where a path leads      names.c    what changes a folder
 *   errors.c    errno as a status                                          details.c  sizes, times and modes
 *
 * The system is never given a program's path. walk.c follows it from a descriptor of a granted folder, a name at a
 * time and reading each link itself, to a *place*: an open folder and one name in it. Whatever then acts on the place
 * follows no link. So a link that another process swaps in can make a request fail, and cannot lead it out.
 */
#ifndef SVM_POSIX_H
#define SVM_POSIX_H

/* POSIX.1-2008, and where the system has them, O_PATH, FIONREAD and times of creation. This comes before any header. */
#define _GNU_SOURCE
#define _FILE_OFFSET_BITS 64

#include <stdbool.h>
#include <sys/stat.h>

#include "../requests.h"
#include "../svm.h"

enum { USAGE = 64, BAD_INPUT = 65, FAULT = 70 };
enum { PATH_SIZE = SVM_LIMIT_PATH_BYTES + 1, NAME_SIZE = SVM_LIMIT_NAME_BYTES + 1 };
enum { PERMISSIONS = 0777 };

/* Some bytes of a request. */
typedef struct {
  const char *bytes;
  uint32_t length;
} text;

#define DATA_OF(request) ((text){(const char *)(request)->data, (request)->length})

typedef struct {
  char *path;  /* absolute, with no links */
  char *alias; /* absolute, as it was given; to a program it is a link to `path` */
  int folder;
  dev_t device;
  ino_t inode;
  bool is_read_only;
} grant;

typedef struct {
  text given;
  char path[PATH_SIZE]; /* absolute, with no links */
  const grant *grant;   /* null above the grants, where there is no `folder`, and `found` is made up */
  int folder;
  char name[NAME_SIZE]; /* "." if the place is `folder` itself */
  bool exists;
  bool must_be_folder; /* the path ended with a slash */
  struct stat found;
} place;

typedef struct {
  int descriptor;
  uint8_t flags; /* as OPEN was given them */
  const grant *grant;
} open_file;

/* These, and any other function here that gives an int, give a status unless they say otherwise. */
typedef int service(const svm_request *request, svm_reply *reply);
service answer_read_console, answer_write_console, answer_available, answer_stream, answer_folders;
service answer_open, answer_close, answer_read, answer_write, answer_describe, answer_change;
service answer_list, answer_make, answer_remove, answer_rename, answer_link, answer_resolve;

/* services.c */
int answer(void *user, const svm_request *request, svm_reply *reply);
void grant_variable(const char *option);
/* Adds the text and its zero to a reply. */
int give_text(svm_reply *reply, const char *string);

/* console.c */
int read_input(void *user);
void write_output(void *user, uint8_t byte);
void write_error(void *user, uint8_t byte);
void flush_output(void);
/* Writes a line to stderr, after all that the program has written. */
void report(const char *format, ...);

/* errors.c */
int status_of_errno(void);
/* Of a call that gives a negative number and sets errno if it fails. */
int status_of(int result);
void *allocated(void *memory);

/* grants.c */
void grant_folder(const char *option);
/* Each gives null if there is none. */
const grant *innermost_grant(const char *path);
const grant *grant_of_folder(const struct stat *folder);
const grant *grant_of_alias(const char *path);
bool is_within_alias(const char *path);
bool is_above_grants(const char *path);
bool holds_grant(const char *path);
const char *working_folder(void);
/* The first refusal by either of these prints a hint, unless the request is one that the program can do without. */
extern bool is_quiet;
int deny(const place *wanted);
int check_writable(const place *changed);

/* walk.c */
/* Gives a descriptor that serves to reach what is in a folder, or -1. */
int open_to_search(int parent, const char *name);
int check_path(text path);
/* A path's last name need not exist, and what is not granted seems not to. A place that was found must be left. */
int find_place(text path, bool follows_last_link, place *found);
int find_existing_place(text path, bool follows_last_link, place *found);
int check_existing(const place *at);
/* Gives the status that it is given. */
int leave(place *left, int status);

/* files.c */
/* Null if the handle is not that of an open file. */
const open_file *file_of(uint16_t handle);

#endif
