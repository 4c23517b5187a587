/*
 * The least that runs an image, in standard C. Its input is the image's file, and then the program's own input.
 *
 *   cc -DSVM_CONFIG=SVM_STK32 svm.c small-host.c && (cat Calculator.svm; echo 912T) | ./a.out
 *
 * `svm demo nested c` compiles these two files for the machine itself.
 */
#include <stdio.h>

#include "svm.h"

#define COUNT(array) (sizeof array / sizeof *array)

enum { BAD_INPUT = 65, FAULT = 70 };

static uint8_t code[1 << 20], flat[4 << 20];
static uint32_t stack[1 << 10], slots[1 << 16], arrays[1 << 16];
static svm_frame frames[1 << 12];
static svm vm;

static int read_byte(void *user) {
  int byte = getchar();
  (void)user;
  return byte == EOF ? SVM_END_OF_INPUT : byte;
}

static void write_byte(void *user, uint8_t byte) {
  (void)user;
  putchar(byte);
}

static int fail(const char *message, int status) {
  fputs(message, stderr);
  return status;
}

int main(void) {
  for (int shift = 0; shift < 32; shift += 8) vm.code_size |= (uint32_t)getchar() << shift;
  if (vm.code_size > sizeof code || fread(code, 1, vm.code_size, stdin) != vm.code_size)
    return fail("the input does not start with an image of at most 1 MiB\n", BAD_INPUT);
  vm.read = read_byte;
  vm.write = write_byte;
  vm.code = code;
  vm.stack = stack, vm.stack_size = COUNT(stack);
  vm.slots = slots, vm.slot_count = COUNT(slots);
  vm.arrays = arrays, vm.array_size = COUNT(arrays);
  vm.frames = frames, vm.frame_count = COUNT(frames);
  vm.flat = flat, vm.flat_size = COUNT(flat);

  svm_status status;
  do status = svm_run(&vm, UINT32_MAX);
  while (status == SVM_PAUSED);
  return status == SVM_HALTED ? 0 : fail("the image ran into a fault\n", FAULT);
}
