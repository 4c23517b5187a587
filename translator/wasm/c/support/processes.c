// The machine runs one process, with one thread, for one user. Many programs name fork or pthread_create and never call
// it, so they link, and stop with the reason if they do.

#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tell.h"

enum { NOT_FOUND_STATUS = 127 };

static _Noreturn void stop(const char *function, const char *lacked) {
  fflush(NULL);
  tell("svm: ");
  tell(function);
  tell(" cannot work here, since the machine has no ");
  tell(lacked);
  tell("\n");
  __builtin_trap();
}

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

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*body)(void *), void *argument) {
  stop("pthread_create", "threads");
}

int pthread_cond_wait(pthread_cond_t *condition, pthread_mutex_t *lock) {
  stop("pthread_cond_wait", "threads");
}

/** Nothing can signal it. */
int pthread_cond_timedwait(pthread_cond_t *condition, pthread_mutex_t *lock, const struct timespec *until) {
  clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, until, NULL);
  return ETIMEDOUT;
}
