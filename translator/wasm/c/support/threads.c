// There is one thread. include/pthread.h has what needs no other.

#include <errno.h>
#include <pthread.h>
#include <time.h>

#include "stop.h"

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
