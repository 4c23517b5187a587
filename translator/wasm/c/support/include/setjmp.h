/* clang turns these calls into exceptions, with the help of ../setjmp.c. */
#pragma once

typedef struct __jump_target {
  void *invocation;
  int label;
} jmp_buf[1], sigjmp_buf[1];

#ifdef __cplusplus
extern "C" {
#endif
__attribute__((__returns_twice__)) int setjmp(jmp_buf);
__attribute__((__noreturn__)) void longjmp(jmp_buf, int);
#ifdef __cplusplus
}
#endif

#define _setjmp setjmp
#define _longjmp longjmp
#define sigsetjmp(target, saves_mask) setjmp(target)
#define siglongjmp longjmp
