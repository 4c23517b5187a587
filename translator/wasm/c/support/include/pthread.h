/* Newer versions of wasi-libc have this header. Either way there is one thread, so a lock is always free. */
#pragma once
#if __has_include_next(<pthread.h>)
#include_next <pthread.h>
#else
#include <__support.h>
#include <sched.h>
#include <sys/types.h>
#include <time.h>

#define PTHREAD_MUTEX_INITIALIZER {{{0}}}
#define PTHREAD_COND_INITIALIZER {{{0}}}
#define PTHREAD_ONCE_INIT 0
#define PTHREAD_CREATE_JOINABLE 0
#define PTHREAD_CREATE_DETACHED 1
#define PTHREAD_MUTEX_NORMAL 0
#define PTHREAD_MUTEX_RECURSIVE 1

__BEGIN_DECLS
int pthread_create(pthread_t *, const pthread_attr_t *, void *(*)(void *), void *);
int pthread_cond_wait(pthread_cond_t *, pthread_mutex_t *);
int pthread_cond_timedwait(pthread_cond_t *, pthread_mutex_t *, const struct timespec *);
__END_DECLS

static __inline__ pthread_t pthread_self(void) { return (pthread_t)1; }
static __inline__ int pthread_equal(pthread_t a, pthread_t b) { return a == b; }
static __inline__ int pthread_join(pthread_t thread, void **result) { return -1; }
static __inline__ int pthread_detach(pthread_t thread) { return -1; }
static __inline__ int pthread_attr_init(pthread_attr_t *settings) { return 0; }
static __inline__ int pthread_attr_setdetachstate(pthread_attr_t *settings, int state) { return 0; }
static __inline__ int pthread_attr_destroy(pthread_attr_t *settings) { return 0; }
static __inline__ int pthread_cond_init(pthread_cond_t *condition, const pthread_condattr_t *settings) { return 0; }
static __inline__ int pthread_cond_signal(pthread_cond_t *condition) { return 0; }
static __inline__ int pthread_cond_broadcast(pthread_cond_t *condition) { return 0; }
static __inline__ int pthread_cond_destroy(pthread_cond_t *condition) { return 0; }
static __inline__ int pthread_mutexattr_init(pthread_mutexattr_t *settings) { return 0; }
static __inline__ int pthread_mutexattr_settype(pthread_mutexattr_t *settings, int type) { return 0; }
static __inline__ int pthread_mutexattr_destroy(pthread_mutexattr_t *settings) { return 0; }
static __inline__ int pthread_mutex_init(pthread_mutex_t *lock, const pthread_mutexattr_t *settings) { return 0; }
static __inline__ int pthread_mutex_destroy(pthread_mutex_t *lock) { return 0; }
static __inline__ int pthread_mutex_lock(pthread_mutex_t *lock) { return 0; }
static __inline__ int pthread_mutex_trylock(pthread_mutex_t *lock) { return 0; }
static __inline__ int pthread_mutex_unlock(pthread_mutex_t *lock) { return 0; }

static __inline__ int pthread_once(pthread_once_t *is_done, void (*action)(void)) {
  if (!*is_done) {
    *is_done = 1;
    action();
  }
  return 0;
}
#endif
