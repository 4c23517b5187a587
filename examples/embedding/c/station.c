/* Runs Station.java inside a C program, and gives it two functions. `make run` builds both, and starts it. */
#include <stdio.h>
#include <string.h>

#include "image.h" /* from `svm export` */
#include "svm.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* static native double read(String sensor). A message in place of null becomes a Java exception. */
static const char *read_sensor(void *user, const svm_value *arguments, svm_value *result) {
  const char *sensor = arguments[0].s.text;
  (void)user;
  if (!sensor) return "a sensor needs a name";
  if (strcmp(sensor, "temperature") == 0) result->d = 21.5;
  else if (strcmp(sensor, "pressure") == 0) result->d = 1013.25;
  else return "this station has no such sensor";
  return NULL;
}

/* static native long sampleWind(byte[] speeds). Java sees what is written to the array. */
static const char *sample_wind(void *user, const svm_value *arguments, svm_value *result) {
  (void)user;
  for (uint32_t at = 0; at < arguments[0].b.length; at++) arguments[0].b.bytes[at] = (uint8_t)(10 + at * at);
  result->l = INT64_C(1700000000000);
  return NULL;
}

static const svm_function FUNCTIONS[] = {
    {"Station.read", "s:d", read_sensor},
    {"Station.sampleWind", "b:l", sample_wind},
    {NULL, NULL, NULL},
};

/* The program is given no input and no arguments, and a clock that stands still. */
static int read_nothing(void *user) {
  (void)user;
  return SVM_END_OF_INPUT;
}

static void write_byte(void *user, uint8_t byte) { putc(byte, (FILE *)user); }

static uint64_t now(void *user) {
  (void)user;
  return 0;
}

static void skip_sleep(void *user, uint8_t milliseconds) { (void)user, (void)milliseconds; }

/* Static memory starts as zeros, as the interpreter needs. */
static uint32_t stack[256], slots[4096], arrays[16384];
static svm_frame frames[256];
static uint8_t flat[1 << 20], request[1024], reply[1024];

static svm vm = {
    .read = read_nothing, .write = write_byte, .write_error = write_byte,
    .read_argument = read_nothing, .now = now, .sleep = skip_sleep,
    .code = svm_image, .code_size = sizeof svm_image,
    .stack = stack, .stack_size = COUNT(stack), .slots = slots, .slot_count = COUNT(slots),
    .arrays = arrays, .array_size = COUNT(arrays), .frames = frames, .frame_count = COUNT(frames),
    .flat = flat, .flat_size = sizeof flat,
};

static svm_services services = {
    .functions = FUNCTIONS,
    .request = request, .request_size = sizeof request, .reply = reply, .reply_size = sizeof reply,
};

int main(void) {
  svm_status status;
  vm.user = stdout;
  do status = svm_run_with(&vm, &services, UINT32_MAX);
  while (status == SVM_PAUSED);
  if (status == SVM_HALTED) return vm.exit_status;
  fprintf(stderr, "fault %d at address %lu\n", (int)status, (unsigned long)vm.pc);
  return 1;
}
