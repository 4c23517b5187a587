// There is one process, and no shell.

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "stop.h"

enum { NOT_FOUND_STATUS = 127 };

static void tell_of_no_shell(const char *command) {
  tell("svm: there is no shell to run: ");
  tell(command);
  tell("\n");
}

/** As when the shell lacks the command, which is often only `cls` or `pause`. */
int system(const char *command) {
  if (!command) return 0;
  tell_of_no_shell(command);
  return NOT_FOUND_STATUS << 8;
}

FILE *popen(const char *command, const char *mode) {
  tell_of_no_shell(command);
  errno = ENOSYS;
  return NULL;
}

pid_t waitpid(pid_t process, int *status, int options) {
  errno = ECHILD;
  return -1;
}

pid_t wait(int *status) { return waitpid(-1, status, 0); }
int pclose(FILE *pipe) { return wait(NULL); }

pid_t fork(void) { stop("fork", "other processes"); }
pid_t vfork(void) { stop("vfork", "other processes"); }
int pipe(int ends[2]) { stop("pipe", "other processes"); }
int execl(const char *path, const char *first, ...) { stop("execl", "other programs"); }
int execlp(const char *name, const char *first, ...) { stop("execlp", "other programs"); }
int execv(const char *path, char *const arguments[]) { stop("execv", "other programs"); }
int execvp(const char *name, char *const arguments[]) { stop("execvp", "other programs"); }
int execve(const char *path, char *const arguments[], char *const variables[]) { stop("execve", "other programs"); }
int dup(int descriptor) { stop("dup", "copies of descriptors"); }
int dup2(int descriptor, int copy) { stop("dup2", "copies of descriptors"); }
