/*
 * A Salamander interpreter in freestanding C99. It allocates nothing and checks every access.
 *
 * Zero an svm and all the memory you give it, fill in its first two parts, and call svm_run until it stops pausing.
 * config.h chooses the instructions; memory for a family that is not chosen can be left null.
 * To give the program functions or other services, zero and fill in an svm_services too, and call svm_run_with.
 */
#ifndef SVM_H
#define SVM_H

#include <stdint.h>

typedef enum {
  SVM_HALTED,
  SVM_PAUSED,  /* the steps ran out: call again */
  SVM_WAITING, /* there was no input or no answer yet: call again */
  /* The rest are faults, at the instruction that pc points to. */
  SVM_UNBOUND,
  SVM_BAD_CODE,
  SVM_BAD_ACCESS,
  SVM_BAD_STACK,
  SVM_DIVISION_BY_ZERO,
  SVM_OUT_OF_MEMORY
} svm_status;

#define SVM_END_OF_INPUT (-1)
#define SVM_NO_INPUT_YET (-2)

#define SVM_BINDINGS 1024
#define SVM_PAGE_CELLS 32

/* DMM32's cells are kept a page at a time, in a hash table. */
typedef struct {
  uint32_t key;
  uint32_t cells[SVM_PAGE_CELLS];
} svm_page;

typedef struct {
  uint32_t base, handler, return_address;
  uint8_t size, roots, has_handler, may_return;
} svm_frame;

typedef struct svm {
  /* Input and output. The last four are only for SYS. */
  void *user;
  int (*read)(void *user); /* a byte, SVM_END_OF_INPUT or SVM_NO_INPUT_YET */
  void (*write)(void *user, uint8_t byte);
  void (*write_error)(void *user, uint8_t byte);
  int (*read_argument)(void *user); /* a byte, or SVM_END_OF_INPUT */
  uint64_t (*now)(void *user);      /* nanoseconds since 1970 */
  void (*sleep)(void *user, uint8_t milliseconds);

  /* Memory, each with its count of elements. */
  uint8_t *code; /* the image without its size field; it patches itself */
  uint32_t code_size;
  svm_page *pages; /* DMM32 */
  uint32_t page_count;
  uint16_t *cells16; /* REG16, which may use 65,536 */
  uint32_t cell16_count;
  uint32_t *stack, *slots, *arrays; /* STK32; at least 256 slots, and more for FLOW */
  uint32_t stack_size, slot_count, array_size;
  svm_frame *frames; /* FLOW */
  uint32_t frame_count;
  uint8_t *flat; /* MEM */
  uint32_t flat_size;
  uint32_t flat_spare; /* what SPARE answers */

  /* The machine's state. */
  uint32_t pc, epc;
  uint8_t accumulator, exit_status, last_in_read, saved_count;
  uint16_t a, b, c;
  uint32_t height, arrays_used, level;
  svm_frame frame;
  uint64_t time;
  uint8_t saved[255];
  uint32_t bindings[SVM_BINDINGS]; /* a routine's address plus one */
} svm;

/* Executes or emulates at most that many instructions. */
svm_status svm_run(svm *vm, uint32_t steps);

/* The rest is for services. docs/outside.md specifies them, and requests.h has their numbers. */

/*
 * An argument or a result, by its letter in the signature. A text or an array is null for none. As an argument, a text
 * is followed by a zero, and an array may be changed in place. Both last only until the function returns.
 */
typedef union {
  int32_t z, i;
  int64_t l;
  float f;
  double d;
  struct { const char *text; uint32_t length; } s;
  struct { uint8_t *bytes; uint32_t length; } b;
} svm_value;

#define SVM_MAX_ARGUMENTS 16

/* `call` gives null, or a message to throw. That, and a result's text or array, are copied once it has returned. */
typedef struct {
  const char *name, *signature; /* as in "Main.add" and "ii:i" */
  const char *(*call)(void *user, const svm_value *arguments, svm_value *result);
} svm_function;

typedef struct {
  uint8_t service, flags;
  uint16_t handle;
  uint32_t count;
  int64_t position;
  uint8_t *data;
  uint32_t length;
} svm_request;

/* An answer writes at most `room` bytes to `data` and sets `length`, or if it has no data, may set `number`. */
typedef struct {
  uint8_t *data;
  uint32_t room, length, number;
} svm_reply;

#define SVM_NO_ANSWER_YET (-1)

typedef struct {
  /* Either may be null. Both are given the machine's `user`. */
  const svm_function *functions; /* ended by one with a null name; they answer FIND and CALL */
  int (*answer)(void *user, const svm_request *request, svm_reply *reply); /* a status, or SVM_NO_ANSWER_YET */

  /* Memory, in bytes: more than 16 for a request's head and data, and at least 4 for a reply's number and data. */
  uint8_t *request, *reply;
  uint32_t request_size, reply_size;

  /* The state of the exchange. */
  uint32_t request_length, reply_length, reply_position;
  uint8_t is_cut;
} svm_services;

/* As svm_run, under which every request is told "no such service". It exists where SYS is chosen. */
svm_status svm_run_with(svm *vm, svm_services *services, uint32_t steps);

#endif
