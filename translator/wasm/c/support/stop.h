// Many programs name fork or pthread_create and never call it. So they link, and stop with the reason if they do.

#include <stdio.h>

#include "tell.h"

static inline _Noreturn void stop(const char *function, const char *lacked) {
  fflush(NULL);
  tell("svm: ");
  tell(function);
  tell(" cannot work here, since the machine has no ");
  tell(lacked);
  tell("\n");
  __builtin_trap();
}
