/*
 * A host as one could be written against the first release's svm.h. It must go on compiling, so never edit it to suit
 * the header. It gives every field by position, names every status, and uses plain names of its own.
 */
#include <stdio.h>

#include "svm.h"

static uint8_t code[1 << 20], flat[1 << 22];
static uint32_t stack[1024], slots[65536], arrays[65536];
static svm_frame frames[1024];
int request, reply, services, answer, functions, text, word;

static int next_byte(void *file) { return getc(file); }
static void show(void *user, uint8_t byte) { (void)user, putchar(byte); }
static void complain(void *user, uint8_t byte) { (void)user, putc(byte, stderr); }
static int no_argument(void *user) { return (void)user, SVM_END_OF_INPUT; }
static uint64_t never(void *user) { return (void)user, 0; }
static void stay_awake(void *user, uint8_t milliseconds) { (void)user, (void)milliseconds; }

int main(int argc, char **argv) {
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file || fseek(file, 4, SEEK_SET) != 0) return 64;
  uint32_t size = (uint32_t)fread(code, 1, sizeof code, file);
  svm vm = {stdin, next_byte, show, complain, no_argument, never, stay_awake,
            code, size, NULL, 0, NULL, 0, stack, slots, arrays, 1024, 65536, 65536, frames, 1024, flat, sizeof flat, 0,
            0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, {0, 0, 0, 0, 0, 0, 0}, 0, {0}, {0}};
  for (;;) {
    switch (svm_run(&vm, 1000)) {
      case SVM_HALTED: return vm.exit_status;
      case SVM_PAUSED: break;
      case SVM_WAITING: case SVM_UNBOUND: case SVM_BAD_CODE: case SVM_BAD_ACCESS: case SVM_BAD_STACK:
      case SVM_DIVISION_BY_ZERO: case SVM_OUT_OF_MEMORY: return 70;
    }
  }
}
