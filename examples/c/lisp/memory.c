/* Cells, and a collector that marks those in use and sweeps up the rest. */
#include <stdlib.h>
#include <string.h>

#include "lisp.h"

/* Each level of evaluation or reading holds a variable, so the second limit is also one on recursion. */
enum { CELLS = 100000, MOST_HELD = 20000 };

static struct cell cells[CELLS];
static value free_cells, symbols;
static value *held[MOST_HELD];
static int held_count;

void hold(value *variable) {
  if (held_count == MOST_HELD) fail("the recursion is too deep", NULL);
  held[held_count++] = variable;
}

void release(int count) { held_count -= count; }
void release_all(void) { held_count = 0; }

static void mark(value cell) {
  while (cell && !cell->is_marked) {
    cell->is_marked = true;
    if (cell->kind == SYMBOL) {
      cell = cell->global;
    } else if (cell->kind == PAIR || cell->kind == CLOSURE) {
      mark(cell->first);
      cell = cell->rest;
    }
  }
}

static void collect(void) {
  mark(symbols);
  for (int index = 0; index < held_count; index++) mark(*held[index]);
  for (value cell = cells; cell < cells + CELLS; cell++) {
    if (!cell->is_marked) {
      *cell = (struct cell){FREE, .rest = free_cells};
      free_cells = cell;
    }
    cell->is_marked = false;
  }
}

static value new_cell(struct cell contents) {
  if (!free_cells) {
    mark(&contents);
    contents.is_marked = false;
    collect();
    if (!free_cells) fail("memory is full", NULL);
  }
  value cell = free_cells;
  free_cells = cell->rest;
  *cell = contents;
  return cell;
}

value new_number(long long number) { return new_cell((struct cell){NUMBER, .number = number}); }
value new_pair(value first, value rest) { return new_cell((struct cell){PAIR, .first = first, .rest = rest}); }
value new_primitive(value (*primitive)(value)) { return new_cell((struct cell){PRIMITIVE, .primitive = primitive}); }

value new_closure(value function, value environment) {
  return new_cell((struct cell){CLOSURE, .first = function, .rest = environment});
}

value symbol_named(const char *name) {
  for (value list = symbols; list; list = list->rest)
    if (strcmp(list->first->name, name) == 0) return list->first;
  char *copy = malloc(strlen(name) + 1);
  if (!copy) fail("memory is full", NULL);
  symbols = new_pair(new_cell((struct cell){SYMBOL, .name = strcpy(copy, name)}), symbols);
  return symbols->first;
}
