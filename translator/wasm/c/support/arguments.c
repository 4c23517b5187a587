// Calls a main of any shape. The arguments go on the stack, so that a program need not link malloc for them.
// The driver defines MAIN_NAME, MAIN_PARAMETERS and MAIN_RESULTS.

#include <stdlib.h>
#include <sysexits.h>
#include <wasi/api.h>

#if MAIN_PARAMETERS == 0
#define PARAMETERS void
#define ARGUMENTS
#elif MAIN_PARAMETERS == 1
#define PARAMETERS int
#define ARGUMENTS argc
#elif MAIN_PARAMETERS == 2
#define PARAMETERS int, char **
#define ARGUMENTS argc, argv
#else
#include <wasi/libc-environ.h>
#define PARAMETERS int, char **, char **
#define ARGUMENTS argc, argv, __wasilibc_get_environ()
#endif

#if MAIN_RESULTS
#define RESULT int
#define STATUS(call) call
#else
#define RESULT void
#define STATUS(call) (call, EXIT_SUCCESS)
#endif

int __main_void(void) {
  extern RESULT program_main(PARAMETERS) __asm__(MAIN_NAME);
#if MAIN_PARAMETERS
  __wasi_size_t argc, bytes;
  if (__wasi_args_sizes_get(&argc, &bytes)) _Exit(EX_OSERR);
  // They must last until exit has called the program's handlers, so this never returns.
  char *argv[argc + 1], texts[bytes + 1];
  if (__wasi_args_get((uint8_t **)argv, (uint8_t *)texts)) _Exit(EX_OSERR);
  argv[argc] = NULL;
#endif
  exit(STATUS(program_main(ARGUMENTS)));
}
