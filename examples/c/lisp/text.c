/* Reading and printing. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lisp.h"

enum { LONGEST_WORD = 63 };

/* Passes spaces and comments, and gives the next character without taking it. */
static int peek(FILE *input) {
  int next;
  for (bool in_comment = false; (next = getc(input)) != EOF;) {
    in_comment = next == ';' || (in_comment && next != '\n');
    if (!in_comment && !isspace(next)) break;
  }
  return ungetc(next, input);
}

bool is_at_end(FILE *input) { return peek(input) == EOF; }

static value read_word(FILE *input, int next) {
  char word[LONGEST_WORD + 1], *end;
  int length = 0;
  do {
    if (length == LONGEST_WORD) fail("a word is too long", NULL);
    word[length++] = (char)next;
  } while ((next = getc(input)) != EOF && !isspace(next) && !strchr("();'", next));
  ungetc(next, input);
  word[length] = '\0';
  long long number = strtoll(word, &end, 10);
  return *end ? symbol_named(word) : new_number(number);
}

static value read_list(FILE *input) {
  value list = NULL;
  hold(&list);
  for (value *end = &list; peek(input) != ')'; end = &(*end)->rest) *end = new_pair(read_value(input), NULL);
  getc(input);
  release(1);
  return list;
}

static value read_quoted(FILE *input) {
  value list = new_pair(symbol_named("quote"), NULL);
  hold(&list);
  list->rest = new_pair(read_value(input), NULL);
  release(1);
  return list;
}

value read_value(FILE *input) {
  if (is_at_end(input)) fail("the input ends too soon", NULL);
  int next = getc(input);
  if (next == ')') fail("a ) has no (", NULL);
  return next == '(' ? read_list(input) : next == '\'' ? read_quoted(input) : read_word(input, next);
}

static void print_list(value list) {
  putchar('(');
  for (; is(PAIR, list); list = list->rest) {
    print_value(list->first);
    if (list->rest) putchar(' ');
  }
  if (list) {
    fputs(". ", stdout);
    print_value(list);
  }
  putchar(')');
}

void print_value(value printed) {
  if (is(NUMBER, printed)) printf("%lld", printed->number);
  else if (is(SYMBOL, printed)) fputs(printed->name, stdout);
  else if (is(CLOSURE, printed) || is(PRIMITIVE, printed)) fputs("<function>", stdout);
  else print_list(printed);
}
