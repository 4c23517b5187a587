// wasi-libc sends stdout's first line at once, even to a pipe, where glibc waits for a full buffer. That shows in a
// program that also writes to the descriptor, or ends without flushing.
// Also for: write, writev, _exit.

#include <stdio.h>
#include <unistd.h>

/** So that a program that does without stdio does not link it. */
#undef stdout
#pragma weak stdout

__attribute__((constructor)) static void buffer_fully(void) {
  static char buffer[4096];
  if (&stdout && !isatty(STDOUT_FILENO)) setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
}
