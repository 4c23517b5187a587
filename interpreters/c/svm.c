/* The interpreter's loop: fetches, checks, and either executes one of the cases or starts a routine. */
#include "svm.h"

#include "access.h"
#include "base.h"
#include "config.h"
#include "exchange.h"
#include "optional.h"

/* A file from `svm superops --emit-c` adds masks for its families here, and its cases below. */
#ifdef SVM_SUPEROPS
#include SVM_SUPEROPS
#else
#define SVM_EACH_SUPEROP(X)
#endif

#ifdef __GNUC__
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define LIKELY(condition) (condition)
#endif
#define UNLIKELY(condition) (!LIKELY(!(condition)))

#define REQUIRE(condition, fault) do { if (!LIKELY(condition)) { status = fault; goto stop; } } while (0)

#define FETCH() \
  (operands = code + pc + 3, family = code[pc], number = code[pc + 1], length = code[pc + 2], next = pc + 3 + length)

/*
 * With GNU C and SVM_THREADED, each case jumps straight to the next through a large table, which a processor predicts
 * far better than one switch. Near the end of the code, where an instruction might not fit, it takes the usual way.
 */
#ifdef SVM_THREADED
#pragma GCC diagnostic ignored "-Wpedantic"
#define LABEL(family, number) do_##family##_##number:
#define LABEL_OFFSET(family, number) \
  [(number) << 8 | (family)] = (int32_t)((char *)&&do_##family##_##number - (char *)&&usual),
#define NEXT do { \
    pc = next; \
    if (UNLIKELY(--steps == 0) || UNLIKELY(pc >= safe_size)) goto usual; \
    FETCH(); \
    goto *((char *)&&usual + label_offsets[get16(code + pc)]); \
  } while (0)
#else
#define LABEL(family, number)
#define NEXT goto advance
#endif

/* A case runs if it is provided and has the right operand bytes: `fixed`, and then some addresses of equal width. */
#define CASE(family, number, mask, fixed, addresses) \
  case OPCODE(family, number): \
    LABEL(family, number) \
    if (!((mask) >> (number) & 1)) goto emulate; \
    width = (addresses) ? (length - (fixed)) / ((addresses) + !(addresses)) : 0; \
    REQUIRE(length == (fixed) + (addresses) * width && (!(addresses) || width - 1 < 4), SVM_BAD_CODE); \
    if (!(addresses)) next = pc + 3 + (fixed);

#define U8(offset) operands[offset]
#define U16(offset) get16(operands + (offset))
#define U32(offset) get32(operands + (offset))
#define ADDRESS(fixed, index) get_address(operands + (fixed) + (index) * width, width)

/* Checks that the stack has words to pop, and room for as many as it will then hold. */
#define ROOM(pops, pushes)                                                                                      \
  REQUIRE(((pops) == 0 || sp - stack >= (pops)) && ((pushes) <= (pops) || stack_end - sp >= (pushes) - (pops)), \
          SVM_BAD_STACK)
#define POP() (*--sp)
#define PUSH(value) (*sp++ = (value))
#define CACHE_FRAME() (frame_size = frame.size, frame_slots = vm->slots + frame.base)

static int is_implemented(const svm *vm, unsigned family, unsigned number) {
  static const wide masks[] = {SVM_PROVIDED_MASKS
#ifdef SVM_SUPEROP_MASKS
                               , SVM_SUPEROP_MASKS
#endif
  };
  if (family >= FAMILY_LIMIT || number >= NUMBER_LIMIT) return 0;
  if (family < sizeof masks / sizeof masks[0] &&
      ((number < 32 ? LOW(masks[family]) : HIGH(masks[family])) >> (number & 31) & 1))
    return 1;
  return vm->bindings[OPCODE(family, number)] != 0;
}

/* A machine that makes no requests is spared the second entry. */
#if SVM_HAS_REQUESTS
svm_status svm_run(svm *vm, uint32_t steps) { return svm_run_with(vm, NULL, steps); }

svm_status svm_run_with(svm *vm, svm_services *services, uint32_t steps) {
#else
svm_status svm_run(svm *vm, uint32_t steps) {
  svm_services *const services = NULL;
#endif
  /* What is used most is kept in variables, where a write to memory cannot be thought to change it. */
  uint8_t *const code = vm->code, *const flat = vm->flat;
  const word size = vm->code_size, flat_size = vm->flat_size;
  word *const stack = vm->stack, *stack_end = NULL, *sp = NULL, *frame_slots = NULL;
  const uint8_t *operands;
  word pc = vm->pc, frame_size = 0, family, number, length, next, width;
  svm_frame frame = {0, 0, 0, 0, 0, 0, 0};
  svm_status status = SVM_PAUSED;
  if (SVM_MASK_STK32) {
    stack_end = stack + vm->stack_size;
    sp = stack + vm->height;
    frame = vm->frame;
    if (vm->level == 0 && frame.size == 0) frame.size = FIRST_LIBRARY_SLOT;
    CACHE_FRAME();
  }

#ifdef SVM_THREADED
  static const int32_t label_offsets[1 << 16] = {SVM_EACH_OPCODE(LABEL_OFFSET) SVM_EACH_SUPEROP(LABEL_OFFSET)};
  const word safe_size = size < 258 ? 0 : size - 258;
usual:
#endif
  for (; steps > 0; steps--) {
    REQUIRE(size - pc >= 3, pc == size ? SVM_HALTED : SVM_BAD_CODE);
    FETCH();
    REQUIRE(next <= size, SVM_BAD_CODE);
    REQUIRE(number < NUMBER_LIMIT, SVM_UNBOUND);

    switch (OPCODE(family, number)) {
#include "cases.h"
#ifdef SVM_SUPEROPS
#define SVM_SUPEROP_CASES
#include SVM_SUPEROPS
#endif
      default:
      emulate:
        family = code[pc];
        number = code[pc + 1];
        REQUIRE(family < FAMILY_LIMIT && vm->bindings[OPCODE(family, number)] != 0, SVM_UNBOUND);
        vm->epc = next;
        vm->saved_count = (uint8_t)length;
        for (width = 0; width < length; width++) vm->saved[width] = operands[width];
        next = vm->bindings[OPCODE(family, number)] - 1;
    }
#ifndef SVM_THREADED
  advance:
#endif
    pc = next;
  }

stop:
  vm->pc = pc;
  if (SVM_MASK_STK32) {
    vm->height = (word)(sp - stack);
    vm->frame = frame;
  }
  return status;
}
