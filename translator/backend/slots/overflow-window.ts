// An `OverflowStore` for a front end that knows how many words the largest area has. The innermost area is always in
// one *window* in static memory, which every machine reaches sooner than an array. What that covers of the outer areas
// waits in an array, whose first word says how many words those are.

import { call, compute, i32, instruction, load, store, use, WORD } from '../ir/expressions.ts';
import type { Expression, MemoryAccess, Procedure } from '../ir/nodes.ts';
import type { Type } from '../ir/operators.ts';
import { Builder, newBlock, newProcedure } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import type { StaticMemory } from '../ir/static-memory.ts';
import { FIRST_WORD, get, overflowArrays, plus, set } from './overflow-arrays.ts';

interface Window {
  readonly start: number;
  /** The address of the count of areas that are in use. */
  readonly depth: Expression;
}

const COUNT = i32(FIRST_WORD);

/** It takes its static memory at once. */
export function overflowWindow(memory: StaticMemory, mostWords: number): OverflowStore {
  const arrays = overflowArrays(memory);
  const window = { depth: i32(memory.allocate(4)), start: memory.allocate(4 * mostWords) };
  const [open, close] = [openProcedure(window), closeProcedure(window)];
  const at = (word: number): Expression => i32(window.start + 4 * word);
  return {
    acquire(words, holdsRefs, zeros) {
      if (words > mostWords) throw new Error(`an area of ${words} words does not fit a window of ${mostWords}`);
      return call(open, [arrays.acquire(1 + words, holdsRefs, 0), i32(words), i32(4 * zeros)]);
    },
    read: (_, word, type) => load({ type, offset: 0 }, at(word)),
    write: (_, word, value) => [store({ type: value.type as Type, offset: 0 }, value, at(word))],
    release: (area) => arrays.release(call(close, [area])),
  };
}

function openProcedure(window: Window): Procedure {
  const builder = new Builder({ ...newProcedure('<open window>', ['i32', 'i32', 'i32'], 'i32'), isQuiet: true });
  const [array, words, zeroBytes] = builder.args;
  builder.perform(set(array, COUNT, compute('i32.select', words, i32(0), load(WORD, window.depth))));
  builder.perform(store(WORD, plus(load(WORD, window.depth), 1), window.depth));
  forEachCovered(builder, array, window, (index, access, address) => set(array, index, load(access, address)));
  builder.perform(instruction('mem zero', 'void', [i32(window.start), zeroBytes]));
  builder.return(array);
  return builder.procedure;
}

function closeProcedure(window: Window): Procedure {
  const builder = new Builder({ ...newProcedure('<close window>', ['i32'], 'i32'), isQuiet: true });
  const [array] = builder.args;
  builder.perform(store(WORD, plus(load(WORD, window.depth), -1), window.depth));
  forEachCovered(builder, array, window, (index, access, address) => store(access, get(array, index), address));
  builder.return(array);
  return builder.procedure;
}

/** `move` is given a word's index in the array, and its place in the window. */
function forEachCovered(
  builder: Builder,
  array: Expression,
  { start }: Window,
  move: (index: Expression, access: MemoryAccess, address: Expression) => Expression,
): void {
  const [moving, done] = [newBlock(), newBlock()];
  const left = builder.variable('i32');
  builder.assign(left, get(array, COUNT));
  builder.branch(use(left), moving, done);
  builder.enter(moving);
  builder.perform(
    move(plus(use(left), FIRST_WORD), { ...WORD, offset: start - 4 }, compute('i32.shl', use(left), i32(2))),
  );
  builder.assign(left, plus(use(left), -1));
  builder.branch(use(left), moving, done);
  builder.enter(done);
}
