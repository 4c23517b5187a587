// WASI has no locks on files. A program cannot conflict with itself, so each is given at once, and holds nobody off.

#include <fcntl.h>
#include <stdarg.h>
#include <sys/file.h>

int __wrap_fcntl(int descriptor, int command, ...) {
  extern int __real_fcntl(int, int, ...);
  va_list rest;
  va_start(rest, command);
  int flags = command == F_SETFD || command == F_SETFL ? va_arg(rest, int) : 0;
  if (command == F_GETLK) va_arg(rest, struct flock *)->l_type = F_UNLCK;
  va_end(rest);
  return command >= F_GETLK && command <= F_SETLKW ? 0 : __real_fcntl(descriptor, command, flags);
}

int flock(int descriptor, int operation) {
  return 0;
}
