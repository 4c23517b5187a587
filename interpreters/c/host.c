/* svm-c IMAGE [ARGS...]: runs an image on a POSIX system. */
#define _POSIX_C_SOURCE 200809L

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "svm.h"

enum { USAGE = 64, BAD_INPUT = 65, FAULT = 70 };
#define MAX_CODE_SIZE (64u << 20)
#define SLICE_STEPS (1u << 18)

static const char *const FAULTS[] = {
    [SVM_UNBOUND] = "an instruction is neither provided nor bound",
    [SVM_BAD_CODE] = "an instruction is malformed, or reaches outside the image",
    [SVM_BAD_ACCESS] = "an access is outside an array, a frame or memory",
    [SVM_BAD_STACK] = "the stack is empty or full, or has no frame to return to",
    [SVM_DIVISION_BY_ZERO] = "division by zero",
    [SVM_OUT_OF_MEMORY] = "memory ran out",
};

/* Input is buffered here, so that a read flushes the output only if the program may have to wait. */
static int read_input(void *user) {
  static unsigned char buffer[4096];
  static ssize_t length, position;
  (void)user;
  if (position >= length) {
    fflush(stdout);
    length = read(STDIN_FILENO, buffer, sizeof buffer);
    position = 0;
  }
  return position < length ? buffer[position++] : SVM_END_OF_INPUT;
}

static void write_output(void *user, uint8_t byte) {
  (void)user;
  putc_unlocked(byte, stdout);
}

static void write_error(void *user, uint8_t byte) {
  (void)user;
  fflush(stdout);
  putc(byte, stderr);
}

static int read_argument(void *user) {
  char ***arguments = user;
  if (!**arguments) return SVM_END_OF_INPUT;
  unsigned char byte = (unsigned char)*(**arguments)++;
  if (byte == 0) ++*arguments;
  return byte;
}

static uint64_t now(void *user) {
  struct timespec time;
  (void)user;
  clock_gettime(CLOCK_REALTIME, &time);
  return (uint64_t)time.tv_sec * 1000000000u + (uint64_t)time.tv_nsec;
}

static void pause_for(void *user, uint8_t milliseconds) {
  struct timespec time = {0, milliseconds * 1000000L};
  (void)user;
  fflush(stdout);
  nanosleep(&time, NULL);
}

static void refuse(const char *path, const char *reason) {
  fprintf(stderr, "svm-c: %s: %s\n", path, reason);
  exit(BAD_INPUT);
}

/* The system gives real memory only to what is touched. */
static void *zeroed(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size);
  if (memory) return memory;
  fputs("svm-c: there is not enough memory\n", stderr);
  exit(FAULT);
}

static void load(svm *vm, const char *path) {
  uint8_t header[4];
  FILE *file = fopen(path, "rb");
  if (!file) refuse(path, "it cannot be opened");
  if (fread(header, 1, 4, file) != 4) refuse(path, "it is too short to be an image");
  vm->code_size = header[0] | (uint32_t)header[1] << 8 | (uint32_t)header[2] << 16 | (uint32_t)header[3] << 24;
  if (vm->code_size > MAX_CODE_SIZE) refuse(path, "it is not an image, or is larger than 64 MiB");
  vm->code = zeroed(vm->code_size, 1);
  if (fread(vm->code, 1, vm->code_size, file) != vm->code_size || getc(file) != EOF)
    refuse(path, "its size field is wrong");
  fclose(file);
}

static svm vm = {
    .read = read_input, .write = write_output, .write_error = write_error,
    .read_argument = read_argument, .now = now, .sleep = pause_for,
    .page_count = 1000003, .cell16_count = 65536, .stack_size = 1 << 20, .slot_count = 1 << 24, .array_size = 1 << 26,
    .frame_count = 1 << 20, .flat_size = 1u << 30, .flat_spare = 8 << 20,
};

/* Output leaves after each slice, so a program that goes on computing has lost none when it is interrupted. */
static svm_status run(uint64_t steps) {
  svm_status status;
  do {
    uint32_t slice = steps < SLICE_STEPS ? (uint32_t)steps : SLICE_STEPS;
    status = svm_run(&vm, slice);
    fflush(stdout);
    steps -= slice;
  } while (status == SVM_PAUSED && steps > 0);
  return status;
}

int main(int argc, char **argv) {
  if (argc < 2) {
    fputs("usage: svm-c IMAGE [ARGS...]\nSVM_MAX_STEPS in the environment limits the run.\n", stderr);
    return USAGE;
  }
  static char **arguments;
  arguments = argv + 2;
  vm.user = &arguments;
  load(&vm, argv[1]);
  vm.pages = zeroed(vm.page_count, sizeof *vm.pages);
  vm.cells16 = zeroed(vm.cell16_count, sizeof *vm.cells16);
  vm.stack = zeroed(vm.stack_size, sizeof *vm.stack);
  vm.slots = zeroed(vm.slot_count, sizeof *vm.slots);
  vm.arrays = zeroed(vm.array_size, sizeof *vm.arrays);
  vm.frames = zeroed(vm.frame_count, sizeof *vm.frames);
  vm.flat = zeroed(vm.flat_size, 1);

  const char *limit = getenv("SVM_MAX_STEPS");
  svm_status status = run(limit ? (uint32_t)strtoul(limit, NULL, 10) : UINT64_MAX);
  if (status == SVM_HALTED) return vm.exit_status;
  const char *reason = status == SVM_PAUSED ? "the step limit was reached" : FAULTS[status];
  if (status == SVM_UNBOUND && vm.code[vm.pc] == 0 && vm.code[vm.pc + 1] == 63) {
    reason = "the image stopped itself with UNI 63: it is out of memory, or was made with other superoperators";
  }
  fprintf(stderr, "svm-c: %s (at address %lu)\n", reason, (unsigned long)vm.pc);
  return FAULT;
}
