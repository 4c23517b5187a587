/*
 * A small Lisp, with closures, tail calls and a garbage collector. An error jumps back to the prompt with longjmp.
 *
 *   svm build examples/c/lisp/[a-z]*.c -o lisp.svm
 *   svm run lisp.svm < examples/c/lisp/tour.lisp
 *
 * Every value is a *cell*, and the empty list is NULL, which is also false. An *environment* is a list of pairs, each a
 * symbol and its value; a symbol holds its global value itself.
 */
#ifndef LISP_H
#define LISP_H

#include <stdbool.h>
#include <stdio.h>

typedef enum { FREE, NUMBER, SYMBOL, PAIR, CLOSURE, PRIMITIVE } kind;

typedef struct cell *value;
struct cell {
  kind kind;
  bool is_marked, is_defined;
  union {
    long long number;
    struct { char *name; value global; };
    struct { value first, rest; }; /* a closure's are its parameters and body, and its environment */
    value (*primitive)(value arguments);
  };
};

/* memory.c. A collection may come with any new cell, and spares what the symbols and the *held* variables reach. */
value new_number(long long number);
value new_pair(value first, value rest);
value new_closure(value function, value environment);
value new_primitive(value (*primitive)(value arguments));
value symbol_named(const char *name);
void hold(value *variable);
void release(int count);
void release_all(void);

/* text.c */
bool is_at_end(FILE *input);
value read_value(FILE *input);
void print_value(value printed);

/* evaluate.c */
value evaluate(value expression, value environment);
void define(value symbol, value global);

/* primitives.c */
void define_primitives(void);

/* main.c */
_Noreturn void fail(const char *problem, value culprit);

static inline bool is(kind wanted, value tested) { return tested && tested->kind == wanted; }

static inline value as(kind wanted, value tested) {
  static const char *const PROBLEMS[] = {[NUMBER] = "not a number", [SYMBOL] = "not a symbol", [PAIR] = "not a pair"};
  if (!is(wanted, tested)) fail(PROBLEMS[wanted], tested);
  return tested;
}

static inline value first(value list) { return as(PAIR, list)->first; }
static inline value rest(value list) { return as(PAIR, list)->rest; }
static inline value second(value list) { return first(rest(list)); }

#endif
