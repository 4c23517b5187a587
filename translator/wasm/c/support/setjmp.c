// What clang's code for setjmp and longjmp calls. A longjmp throws an exception. Each function that has called setjmp
// catches it, and asks here whether the jump is meant for this *invocation* of it, and for which *label*: which of its
// calls of setjmp. A jmp_buf holds both answers, so nothing is allocated, and a copy of one is as good.

#include <setjmp.h>

/** The exception points here. clang's code reads the first two members. */
static struct {
  struct __jump_target *target;
  int value;
  /** The jmp_buf itself may be in a frame that the exception has left. */
  struct __jump_target copy;
} jump;

enum { LONGJMP_TAG = 1 };

#if __clang_major__ >= 22
__asm__(".globl __c_longjmp\n.tagtype __c_longjmp i32\n__c_longjmp:");
#endif

void __wasm_longjmp(struct __jump_target *target, int value) {
  jump.copy = *target;
  jump.target = &jump.copy;
  jump.value = value ? value : 1;
  __builtin_wasm_throw(LONGJMP_TAG, &jump);
}

// These two are for clang 19 and later.

void __wasm_setjmp(struct __jump_target *target, int label, void *invocation) {
  *target = (struct __jump_target){invocation, label};
}

int __wasm_setjmp_test(struct __jump_target *target, void *invocation) {
  return target->invocation == invocation ? target->label : 0;
}

// The rest are for earlier versions. Each invocation allocates and frees a table, whose address is all that we use.

void *saveSetjmp(struct __jump_target *target, int label, void *table, int size) {
  __wasm_setjmp(target, label, table);
  return table;
}

int testSetjmp(void *first_word, void *table, int size) {
  return __wasm_setjmp_test(&jump.copy, table);
}

/** Gives the table's size, which only comes back to the two above. */
int getTempRet0(void) {
  return 0;
}
