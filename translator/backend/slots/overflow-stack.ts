// The default `OverflowStore`: a stack in static memory. A program has one only if some procedure needs it.

import { call, compute, i32, instruction, load, store, WORD } from '../ir/expressions.ts';
import type { Procedure } from '../ir/nodes.ts';
import { Builder, newBlock, newProcedure } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import type { StaticMemory } from '../ir/static-memory.ts';

/** A program that needs more stops with a fault. */
const STACK_BYTES = 2 ** 20;

export function overflowStack(memory: StaticMemory): OverflowStore {
  let top = 0;
  let push: Procedure | undefined;
  return {
    offset: 0,
    acquire(words, holdsRefs) {
      if (holdsRefs) throw new Error('a program with many `ref` variables needs an overflow store of its own');
      if (!push) {
        top = memory.allocate(4);
        memory.setWord(top, memory.allocate(STACK_BYTES));
        push = pushProcedure(top, memory.size);
      }
      return call(push, [i32(4 * words)]);
    },
    release: (area) => store(WORD, area, i32(top)),
  };
}

/** `top` is the address of the word that says where the free part starts. */
function pushProcedure(top: number, end: number): Procedure {
  const builder = new Builder({ ...newProcedure('<overflow stack>', ['i32'], 'i32'), isQuiet: true });
  const [bytes] = builder.args;
  const [full, roomy] = [newBlock(), newBlock()];
  const area = builder.keep(load(WORD, i32(top)));
  const next = builder.keep(compute('i32.add', area, bytes));
  builder.branch(compute('i32.gt_u', next, i32(end)), full, roomy);
  builder.enter(full);
  builder.enter(roomy);
  builder.perform(store(WORD, next, i32(top)));
  builder.perform(instruction('mem zero', 'void', [area, bytes]));
  builder.return(area);
  return builder.procedure;
}
