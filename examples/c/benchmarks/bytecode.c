// A bytecode interpreter: one loop around a large switch. Each round runs four small programs on a stack machine.
// usage: bytecode [ROUNDS]
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 1800, STACK_SIZE = 1024, MEMORY_SIZE = 4096, MAX_CALLS = 64, MAX_LABELS = 16, LOCALS = 4 };

// Those up to LABEL have an operand. LABEL only marks a place, and is gone before the program runs.
typedef enum {
  PUSH, GET, SET, INCREMENT, JUMP, IF, UNLESS, CALL, LABEL,
  RETURN, HALT, DUPLICATE, SWAP, LOAD, STORE, ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER,
  AND, XOR, SHIFT_LEFT, SHIFT_RIGHT, EQUAL, LESS, GREATER,
} Opcode;

typedef struct {
  const int32_t *resume;
  int32_t *locals;
} Call;

static const int32_t FIBONACCI[] = {
  PUSH, 17, CALL, 0, HALT,
  LABEL, 0, GET, 0, PUSH, 2, LESS, UNLESS, 1, GET, 0, RETURN,
  LABEL, 1, GET, 0, PUSH, 1, SUBTRACT, CALL, 0, GET, 0, PUSH, 2, SUBTRACT, CALL, 0, ADD, RETURN,
};

// Counts the primes below 3,000.
static const int32_t SIEVE[] = {
  PUSH, 0, SET, 0,
  LABEL, 0, PUSH, 0, GET, 0, STORE, INCREMENT, 0, GET, 0, PUSH, 3000, LESS, IF, 0,
  PUSH, 2, SET, 0, PUSH, 0, SET, 2,
  LABEL, 1, GET, 0, LOAD, IF, 3, INCREMENT, 2, GET, 0, DUPLICATE, MULTIPLY, SET, 1,
  LABEL, 2, GET, 1, PUSH, 3000, LESS, UNLESS, 3, PUSH, 1, GET, 1, STORE, GET, 1, GET, 0, ADD, SET, 1, JUMP, 2,
  LABEL, 3, INCREMENT, 0, GET, 0, PUSH, 3000, LESS, IF, 1,
  GET, 2, HALT,
};

// Counts the steps that Collatz's rule takes to reach 1, from each number up to 200.
static const int32_t COLLATZ[] = {
  PUSH, 1, SET, 0, PUSH, 0, SET, 2,
  LABEL, 0, GET, 0, SET, 1,
  LABEL, 1, GET, 1, PUSH, 1, EQUAL, IF, 3, INCREMENT, 2, GET, 1, PUSH, 1, AND, IF, 2,
  GET, 1, PUSH, 2, DIVIDE, SET, 1, JUMP, 1,
  LABEL, 2, GET, 1, PUSH, 3, MULTIPLY, PUSH, 1, ADD, SET, 1, JUMP, 1,
  LABEL, 3, INCREMENT, 0, GET, 0, PUSH, 200, GREATER, UNLESS, 0,
  GET, 2, HALT,
};

// Stirs its argument, and adds up the greatest common divisors of the results with 5,040.
static const int32_t DIVISORS[] = {
  PUSH, 0, SET, 1, PUSH, 0, SET, 2,
  LABEL, 0, GET, 0, DUPLICATE, PUSH, 7, SHIFT_LEFT, XOR, DUPLICATE, PUSH, 9, SHIFT_RIGHT, XOR, GET, 1, ADD,
  PUSH, 0xffff, AND, DUPLICATE, SET, 0, PUSH, 5040,
  LABEL, 1, DUPLICATE, SET, 3, REMAINDER, GET, 3, SWAP, DUPLICATE, IF, 1,
  ADD, GET, 2, ADD, SET, 2, INCREMENT, 1, GET, 1, PUSH, 1000, LESS, IF, 0,
  GET, 2, HALT,
};

// Drops the labels, and turns their numbers into addresses.
static int32_t *assemble(const int32_t *source, size_t bytes) {
  int32_t *code = malloc(bytes), places[MAX_LABELS] = {0};
  if (!code) abort();
  for (int pass = 0; pass < 2; pass++) {
    int32_t end = 0;
    for (size_t i = 0; i < bytes / sizeof *source; i++) {
      int32_t opcode = source[i];
      if (opcode == LABEL) {
        places[source[++i]] = end;
        continue;
      }
      code[end++] = opcode;
      if (opcode < JUMP) code[end++] = source[++i];
      else if (opcode < LABEL) code[end++] = places[source[++i]];
    }
  }
  return code;
}

// A function's locals are on the stack, and the first is its argument. `top` is just past the last value.
static int32_t run(const int32_t *code, int32_t argument) {
  static int32_t stack[STACK_SIZE], memory[MEMORY_SIZE];
  Call calls[MAX_CALLS], *call = calls;
  int32_t *locals = stack, *top = stack + LOCALS, value;
  const int32_t *next = code;
  locals[0] = argument;
  for (;;) {
    switch ((Opcode)*next++) {
    case PUSH: *top++ = *next++; break;
    case GET: *top++ = locals[*next++]; break;
    case SET: locals[*next++] = *--top; break;
    case INCREMENT: locals[*next++]++; break;
    case JUMP: next = code + *next; break;
    case IF: next = *--top ? code + *next : next + 1; break;
    case UNLESS: next = *--top ? next + 1 : code + *next; break;
    case CALL:
      if (call == calls + MAX_CALLS) abort();
      *call++ = (Call){next + 1, locals};
      locals = top - 1;
      top = locals + LOCALS;
      next = code + *next;
      break;
    case RETURN:
      locals[0] = top[-1];
      top = locals + 1;
      call--;
      next = call->resume;
      locals = call->locals;
      break;
    case HALT: return top[-1];
    case DUPLICATE: *top = top[-1]; top++; break;
    case SWAP: value = top[-1]; top[-1] = top[-2]; top[-2] = value; break;
    case LOAD: top[-1] = memory[top[-1]]; break;
    case STORE: top -= 2; memory[top[1]] = top[0]; break;
    case ADD: top--; top[-1] += *top; break;
    case SUBTRACT: top--; top[-1] -= *top; break;
    case MULTIPLY: top--; top[-1] *= *top; break;
    case DIVIDE: top--; top[-1] /= *top; break;
    case REMAINDER: top--; top[-1] %= *top; break;
    case AND: top--; top[-1] &= *top; break;
    case XOR: top--; top[-1] ^= *top; break;
    case SHIFT_LEFT: top--; top[-1] <<= *top; break;
    case SHIFT_RIGHT: top--; top[-1] >>= *top; break;
    case EQUAL: top--; top[-1] = top[-1] == *top; break;
    case LESS: top--; top[-1] = top[-1] < *top; break;
    case GREATER: top--; top[-1] = top[-1] > *top; break;
    default: abort();
    }
  }
}

int main(int argc, char **argv) {
  int rounds = argc > 1 ? atoi(argv[1]) : DEFAULT_ROUNDS;
  struct {
    const char *name;
    int32_t *code;
    unsigned total;
  } programs[] = {
    {"fibonacci", assemble(FIBONACCI, sizeof FIBONACCI), 0},
    {"sieve", assemble(SIEVE, sizeof SIEVE), 0},
    {"collatz", assemble(COLLATZ, sizeof COLLATZ), 0},
    {"divisors", assemble(DIVISORS, sizeof DIVISORS), 0},
  };
  int count = sizeof programs / sizeof *programs;
  for (int round = 0; round < rounds; round++)
    for (int i = 0; i < count; i++) programs[i].total += (unsigned)run(programs[i].code, round & 0xffff);
  for (int i = 0; i < count; i++) {
    printf("bytecode: %s %u\n", programs[i].name, programs[i].total);
    free(programs[i].code);
  }
  return 0;
}
