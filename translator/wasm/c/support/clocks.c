// The time that the process has used. WASI knows only the time that has passed, so that is given.

#include <sys/resource.h>
#include <sys/times.h>
#include <time.h>
#include <unistd.h>
#include <wasi/api.h>

static __wasi_timestamp_t started;

static __wasi_timestamp_t now(void) {
  __wasi_timestamp_t nanoseconds;
  return __wasi_clock_time_get(__WASI_CLOCKID_MONOTONIC, 0, &nanoseconds) ? 0 : nanoseconds;
}

__attribute__((constructor)) static void start(void) {
  started = now();
}

/** Our <time.h> makes CLOCKS_PER_SEC a million, as on Linux. */
clock_t clock(void) {
  return (now() - started) / 1000;
}

clock_t times(struct tms *used) {
  clock_t ticks = clock() * sysconf(_SC_CLK_TCK) / CLOCKS_PER_SEC;
  if (used) *used = (struct tms){.tms_utime = ticks};
  return ticks;
}

int getrusage(int who, struct rusage *usage) {
  clock_t used = who == RUSAGE_SELF ? clock() : 0;
  *usage = (struct rusage){.ru_utime = {used / CLOCKS_PER_SEC, used % CLOCKS_PER_SEC}};
  return 0;
}
