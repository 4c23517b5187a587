/* Reads, evaluates and prints, until the input ends. The status is 1 if there was an error. */
#include <setjmp.h>

#include "lisp.h"

static jmp_buf prompt;
static bool has_failed;

void fail(const char *problem, value culprit) {
  printf("error: %s", problem);
  if (culprit) {
    fputs(": ", stdout);
    print_value(culprit);
  }
  putchar('\n');
  has_failed = true;
  longjmp(prompt, 1);
}

int main(void) {
  define_primitives();
  if (setjmp(prompt)) release_all();
  for (fflush(stdout); !is_at_end(stdin); fflush(stdout)) {
    print_value(evaluate(read_value(stdin), NULL));
    putchar('\n');
  }
  return has_failed;
}
