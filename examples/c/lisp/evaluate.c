/* The evaluator. Its special forms are quote, if, lambda and define. */
#include <string.h>

#include "lisp.h"

void define(value symbol, value global) {
  as(SYMBOL, symbol)->global = global;
  symbol->is_defined = true;
}

static bool is_form(const char *name, value expression) {
  return is(SYMBOL, expression->first) && strcmp(expression->first->name, name) == 0;
}

static value look_up(value symbol, value environment) {
  for (; environment; environment = environment->rest)
    if (environment->first->first == symbol) return environment->first->rest;
  if (!symbol->is_defined) fail("not defined", symbol);
  return symbol->global;
}

static value evaluate_each(value expressions, value environment) {
  value values = NULL;
  hold(&values);
  for (value *end = &values; expressions; expressions = expressions->rest, end = &(*end)->rest)
    *end = new_pair(evaluate(first(expressions), environment), NULL);
  release(1);
  return values;
}

/* A symbol in place of the list of parameters takes all the arguments. */
static value bind(value parameters, value arguments, value environment) {
  hold(&environment);
  for (; is(PAIR, parameters); parameters = parameters->rest, arguments = arguments->rest) {
    if (!arguments) fail("no argument for", parameters->first);
    environment = new_pair(new_pair(parameters->first, arguments->first), environment);
  }
  if (parameters) environment = new_pair(new_pair(parameters, arguments), environment);
  else if (arguments) fail("too many arguments", arguments);
  release(1);
  return environment;
}

/* (define NAME VALUE), or (define (NAME PARAMETER...) BODY) */
static value evaluate_definition(value definition, value environment) {
  value name = first(definition);
  if (!is(PAIR, name)) {
    define(name, evaluate(second(definition), environment));
    return name;
  }
  define(name->first, new_closure(new_pair(name->rest, definition->rest), environment));
  return name->first;
}

/* A call in the last place takes another turn of the loop, and so no more of C's stack. */
value evaluate(value expression, value environment) {
  value call = NULL, result;
  hold(&expression);
  hold(&environment);
  hold(&call);
  for (;;) {
    if (!is(PAIR, expression)) {
      result = is(SYMBOL, expression) ? look_up(expression, environment) : expression;
    } else if (is_form("quote", expression)) {
      result = second(expression);
    } else if (is_form("lambda", expression)) {
      result = new_closure(expression->rest, environment);
    } else if (is_form("define", expression)) {
      result = evaluate_definition(expression->rest, environment);
    } else if (is_form("if", expression)) {
      value branches = rest(expression->rest);
      expression = evaluate(second(expression), environment) ? first(branches) : second(branches);
      continue;
    } else {
      call = evaluate_each(expression, environment);
      value function = call->first;
      if (is(CLOSURE, function)) {
        environment = bind(first(function->first), call->rest, function->rest);
        expression = second(function->first);
        continue;
      }
      if (!is(PRIMITIVE, function)) fail("not a function", function);
      result = function->primitive(call->rest);
    }
    release(3);
    return result;
  }
}
