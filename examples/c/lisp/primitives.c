/* The functions that are written in C. Each takes a list of its arguments. */
#include "lisp.h"

static long long left(value arguments) { return as(NUMBER, first(arguments))->number; }
static long long right(value arguments) { return as(NUMBER, second(arguments))->number; }
static value truth(bool is_true) { return is_true ? symbol_named("t") : NULL; }

#define ARITHMETIC(name, overflows)                                                          \
  static value name(value arguments) {                                                       \
    long long result;                                                                        \
    if (overflows(left(arguments), right(arguments), &result)) fail("too large", arguments); \
    return new_number(result);                                                               \
  }
ARITHMETIC(add, __builtin_add_overflow)
ARITHMETIC(subtract, __builtin_sub_overflow)
ARITHMETIC(multiply, __builtin_mul_overflow)

static value divide(value arguments) {
  if (right(arguments) == 0) fail("division by zero", arguments);
  return right(arguments) == -1 ? multiply(arguments) : new_number(left(arguments) / right(arguments));
}

static value is_same(value arguments) {
  value one = first(arguments), other = second(arguments);
  return truth(one == other || (is(NUMBER, one) && is(NUMBER, other) && one->number == other->number));
}

static value is_less(value arguments) { return truth(left(arguments) < right(arguments)); }
static value is_pair(value arguments) { return truth(is(PAIR, first(arguments))); }
static value cons(value arguments) { return new_pair(first(arguments), second(arguments)); }
static value car(value arguments) { return first(first(arguments)); }
static value cdr(value arguments) { return rest(first(arguments)); }

void define_primitives(void) {
  static const struct {
    const char *name;
    value (*primitive)(value arguments);
  } PRIMITIVES[] = {
      {"+", add},     {"-", subtract},    {"*", multiply}, {"/", divide}, {"=", is_same},
      {"<", is_less}, {"pair?", is_pair}, {"cons", cons},  {"car", car},  {"cdr", cdr},
  };
  for (size_t index = 0; index < sizeof PRIMITIVES / sizeof *PRIMITIVES; index++) {
    value name = symbol_named(PRIMITIVES[index].name);
    define(name, new_primitive(PRIMITIVES[index].primitive));
  }
  define(truth(true), truth(true));
}
