/* svm-c: runs an image on a POSIX system. The services that it gives the program are in posix/. */
#include "posix/posix.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "config.h"

#define MAX_CODE_SIZE (64u << 20)
#define SLICE_STEPS (1u << 18)
/* Enough to list a folder of a million files. */
#define MESSAGE_SIZE (64u << 20)

static const char HELP[] =
    "usage: svm-c [--dir PATH[:ro]]... [--env NAME[=VALUE]]... IMAGE [ARGS...]\n"
    "  --dir  let the program use this folder, or with :ro only read it\n"
    "  --env  give the program this variable\n"
    "SVM_MAX_STEPS in the environment limits the run.\n";

static const char *const FAULTS[] = {
    [SVM_UNBOUND] = "an instruction is neither provided nor bound",
    [SVM_BAD_CODE] = "an instruction is malformed, or reaches outside the image",
    [SVM_BAD_ACCESS] = "an access is outside an array, a frame or memory",
    [SVM_BAD_STACK] = "the stack is empty or full, or has no frame to return to",
    [SVM_DIVISION_BY_ZERO] = "division by zero",
    [SVM_OUT_OF_MEMORY] = "memory ran out",
};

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
  flush_output();
  while (nanosleep(&time, &time) < 0 && errno == EINTR) {}
}

static void refuse(const char *path, const char *reason) {
  report("%s: %s", path, reason);
  exit(BAD_INPUT);
}

/* The system gives real memory only to what is touched. */
static void *zeroed(size_t count, size_t size) { return allocated(calloc(count ? count : 1, size)); }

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

static const svm_function NO_FUNCTIONS[] = {{NULL, NULL, NULL}};
static svm_services services = {
    .functions = NO_FUNCTIONS, .answer = answer, .request_size = MESSAGE_SIZE, .reply_size = MESSAGE_SIZE,
};

/* Output leaves after each slice, so a program that goes on computing has lost none when it is interrupted. */
static svm_status run(uint64_t steps) {
  svm_status status;
  do {
    uint32_t slice = steps < SLICE_STEPS ? (uint32_t)steps : SLICE_STEPS;
#if SVM_HAS_REQUESTS
    status = svm_run_with(&vm, &services, slice);
#else
    status = svm_run(&vm, slice);
#endif
    flush_output();
    steps -= slice;
  } while (status == SVM_PAUSED && steps > 0);
  return status;
}

static void prepare_process(void) {
  /* Or a file of the program's could be given the descriptor of a stream that is closed. */
  for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
    if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", O_RDWR) < 0) exit(FAULT);
  /* A write past `ulimit -f` is then a request that fails. */
  signal(SIGXFSZ, SIG_IGN);
  /* The usual limit is just too low for all the files that a program may open. */
  struct rlimit descriptors;
  const rlim_t wanted = 2 * SVM_LIMIT_OPEN_FILES;
  if (getrlimit(RLIMIT_NOFILE, &descriptors) < 0 || descriptors.rlim_cur >= wanted) return;
  descriptors.rlim_cur = descriptors.rlim_max < wanted ? descriptors.rlim_max : wanted;
  setrlimit(RLIMIT_NOFILE, &descriptors);
}

static void show_usage(void) {
  fputs(HELP, stderr);
  exit(USAGE);
}

/* If the next word is this flag, gives its value, which follows it or an equals sign, and moves past both. */
static const char *take_flag(char ***words, const char *flag) {
  size_t length = strlen(flag);
  const char *word = **words;
  if (!word || strncmp(word, flag, length) != 0 || (word[length] && word[length] != '=')) return NULL;
  if (!word[length] && !*++*words) show_usage();
  return *(*words)++ + (word[length] ? length + 1 : 0);
}

/* Gives the words from the image on. */
static char **read_flags(char **words) {
  for (const char *value;;) {
    if ((value = take_flag(&words, "--dir"))) grant_folder(value);
    else if ((value = take_flag(&words, "--env"))) grant_variable(value);
    else break;
  }
  if (!*words || (**words == '-' && access(*words, F_OK) < 0)) show_usage();
  return words;
}

int main(int argc, char **argv) {
  static char **arguments;
  prepare_process();
  arguments = read_flags(argv + (argc > 0));
  load(&vm, *arguments++);
  vm.user = &arguments;
  services.request = zeroed(services.request_size, 1);
  services.reply = zeroed(services.reply_size, 1);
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
  report("%s (at address %lu)", reason, (unsigned long)vm.pc);
  return FAULT;
}
