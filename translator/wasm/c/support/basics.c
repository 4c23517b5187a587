// What the libraries themselves call, and so every program is given.

#include <stddef.h>

// The machine copies and fills memory in one instruction, where wasi-libc may have long loops.

void *memcpy(void *restrict to, const void *restrict from, size_t count) {
  return __builtin_memcpy(to, from, count);
}

void *memmove(void *to, const void *from, size_t count) {
  return __builtin_memmove(to, from, count);
}

void *memset(void *to, int byte, size_t count) {
  return __builtin_memset(to, byte, count);
}

// Debian's compiler-rt is built with a stack protector, and its wasi-libc has none.

unsigned long __stack_chk_guard = 0xff0a0000;

void __stack_chk_fail(void) {
  __builtin_trap();
}
