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
/* For an operand that is fixed in an operator. A bare number would draw warnings of checks that cannot fail. */
#define KNOWN(operand) ((word){operand})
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

/* `here` is the instruction that is being executed, and `next` the one that will be. */
#define HEADER_BYTES 3
#define LONGEST_INSTRUCTION (HEADER_BYTES + 255)
#define FAMILY here[0]
#define NUMBER here[1]
#define LENGTH here[2]
#define OPERANDS (here + HEADER_BYTES)
#define ADDRESS_OF(instruction) ((word)((instruction) - code))

/*
 * With GNU C and SVM_THREADED, each case jumps straight to the next through a large table, which a processor predicts
 * far better than one switch. Near the end of the code, where an instruction might not fit, it takes the usual way.
 * An image's addresses have one width as a rule, so the last is expected again, and `next` need not wait for a load.
 */
#ifdef SVM_THREADED
#pragma GCC diagnostic ignored "-Wpedantic"
#define LABEL(family, number) do_##family##_##number:
#define LABEL_OFFSET(family, number) \
  [(number) << 8 | (family)] = (int32_t)((char *)&&do_##family##_##number - (char *)&&usual),
#define NEXT do { \
    here = next; \
    if (UNLIKELY(--steps == 0)) goto stop; \
    if (UNLIKELY(here >= safe_end)) goto usual; \
    goto *((char *)&&usual + label_offsets[get16(here)]); \
  } while (0)
#define MEASURE(fixed, addresses) \
  if (UNLIKELY(LENGTH != (fixed) + (addresses) * width)) { FIND_WIDTH(fixed, addresses) } \
  next = OPERANDS + (fixed) + (addresses) * width;
/* An entry of a TABLE is a GOTO, and can be taken without a visit to its case. */
#define FOLLOW_GOTO() \
  if ((SVM_MASK_STK32) & BIT(STK32_GOTO) && LIKELY(steps > 1) && LIKELY(next < safe_end) && \
      LIKELY(get16(next) == ((OP_STK32_GOTO & 63) << 8 | OP_STK32_GOTO >> 6)) && LIKELY(next[2] == width)) { \
    here = next; \
    steps--; \
    JUMP(ADDRESS(0, 0)) \
  }
#else
#define FOLLOW_GOTO()
#define LABEL(family, number)
#define NEXT goto advance
#define MEASURE(fixed, addresses) FIND_WIDTH(fixed, addresses)
#endif

#define FIND_WIDTH(fixed, addresses) \
  if (addresses) width = (word)(LENGTH - (fixed)) / ((addresses) + !(addresses)); \
  REQUIRE(LENGTH == (fixed) + (addresses) * width && (!(addresses) || width - 1 < 4), SVM_BAD_CODE);

/* A case runs if it is provided and has the right operand bytes: `fixed`, and then some addresses of equal width. */
#define CASE(family, number, mask, fixed, addresses) \
  case OPCODE(family, number): \
    LABEL(family, number) \
    if (!((mask) >> (number) & 1)) goto emulate; \
    MEASURE(fixed, addresses)

#define U8(offset) OPERANDS[offset]
#define U16(offset) get16(OPERANDS + (offset))
#define U32(offset) get32(OPERANDS + (offset))
/* The word that ends with the address is within the instruction, thanks to the header. */
#define ADDRESS(fixed, index) (get32(OPERANDS + (fixed) + ((index) + 1) * width - 4) >> (32 - 8 * width))

/* Checks that the stack has words to pop, and room for as many as it will then hold. */
#define ROOM(pops, pushes)                                                                                      \
  REQUIRE(((pops) == 0 || sp - stack >= (pops)) && ((pushes) <= (pops) || stack_end - sp >= (pushes) - (pops)), \
          SVM_BAD_STACK)
#define POP() (*--sp)
#define PUSH(value) (*sp++ = (value))

/* During a run, the current frame is already where a call would put it, if there is room. */
#define FIND_FRAME() (frame = LIKELY(vm->level < vm->frame_count) ? &vm->frames[vm->level] : &vm->frame)
#define CACHE_FRAME() (frame_size = frame->size, frame_slots = vm->slots + frame->base)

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
  const word size = vm->code_size;
  const wide flat_size = vm->flat_size;
  word *const stack = vm->stack, *stack_end = NULL, *sp = NULL, *frame_slots = NULL;
  const uint8_t *here = code + vm->pc, *next;
  size_t frame_size = 0;
  word width = 1;
  int has_jumped;
  svm_frame *frame = NULL;
  svm_status status = SVM_PAUSED;
  if (SVM_MASK_STK32) {
    stack_end = stack + vm->stack_size;
    sp = stack + vm->height;
    if (vm->level == 0 && vm->frame.size == 0) vm->frame.size = FIRST_LIBRARY_SLOT;
    *FIND_FRAME() = vm->frame;
    CACHE_FRAME();
  }

#ifdef SVM_THREADED
  static const int32_t label_offsets[1 << 16] = {SVM_EACH_OPCODE(LABEL_OFFSET) SVM_EACH_SUPEROP(LABEL_OFFSET)};
  const uint8_t *const safe_end = code + (size < LONGEST_INSTRUCTION ? 0 : size - LONGEST_INSTRUCTION);
usual:
#endif
  for (; steps > 0; steps--) {
    const word left = size - ADDRESS_OF(here);
    REQUIRE(left >= HEADER_BYTES, left == 0 ? SVM_HALTED : SVM_BAD_CODE);
    REQUIRE(LENGTH <= left - HEADER_BYTES, SVM_BAD_CODE);
    REQUIRE(NUMBER < NUMBER_LIMIT, SVM_UNBOUND);
    next = OPERANDS + LENGTH;

    switch (OPCODE(FAMILY, NUMBER)) {
#include "cases.h"
#ifdef SVM_SUPEROPS
#define SVM_SUPEROP_CASES
#include SVM_SUPEROPS
#endif
      default:
      emulate: {
        const word routine = FAMILY < FAMILY_LIMIT ? vm->bindings[OPCODE(FAMILY, NUMBER)] : 0, length = LENGTH;
        REQUIRE(routine != 0, SVM_UNBOUND);
        vm->epc = ADDRESS_OF(OPERANDS + length);
        vm->saved_count = (uint8_t)length;
        for (word done = 0; done < length; done++) vm->saved[done] = OPERANDS[done];
        next = code + (routine - 1);
      }
    }
#ifndef SVM_THREADED
  advance:
#endif
    here = next;
  }

stop:
  vm->pc = ADDRESS_OF(here);
  if (SVM_MASK_STK32) {
    vm->height = (word)(sp - stack);
    vm->frame = *frame;
  }
  return status;
}
