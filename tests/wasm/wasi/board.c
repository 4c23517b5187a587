/* A host with little room for requests, and no services but two functions. */
#include <stdio.h>

#include "svm.h"

static uint8_t code[1 << 18], flat[1 << 24], request[64], reply[64];
static uint32_t stack[1024], slots[4096];
static svm_frame frames[64];

static const char *scale(void *user, const svm_value *arguments, svm_value *result) {
  (void)user;
  result->d = (arguments[0].i + (double)arguments[1].l) * arguments[2].f;
  return NULL;
}

static const char *set_pin(void *user, const svm_value *arguments, svm_value *result) {
  (void)user, (void)result;
  return arguments[0].i < 8 ? NULL : "there is no such pin";
}

static const svm_function FUNCTIONS[] = {{"env.scale", "ilf:d", scale}, {"board.set_pin", "i:v", set_pin}, {NULL}};

static void show(void *user, uint8_t byte) { (void)user, putchar(byte); }

int main(int argc, char **argv) {
  static svm vm = {.write = show, .write_error = show, .code = code, .stack = stack, .stack_size = 1024, .slots = slots,
                   .slot_count = 4096, .frames = frames, .frame_count = 64, .flat = flat, .flat_size = sizeof flat};
  svm_services services = {.functions = FUNCTIONS, .request = request, .reply = reply, .request_size = sizeof request,
                           .reply_size = sizeof reply};
  FILE *file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (!file || fseek(file, 4, SEEK_SET) != 0) return 64;
  vm.code_size = (uint32_t)fread(code, 1, sizeof code, file);
  return svm_run_with(&vm, &services, UINT32_MAX) == SVM_HALTED ? vm.exit_status : 1;
}
