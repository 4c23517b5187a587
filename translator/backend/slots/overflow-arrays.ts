// The default `OverflowStore`: each area is an array of STK32, so it takes no flat memory and has no limit of its own.
//
// Arrays are never freed, so those that have been released wait in a list, linked by their first words. The last to be
// released is the first to be used again, and so each depth of calls tends to keep its own.

import { call, compute, i32, instruction, isSimple, load, retype, store, use, WORD } from '../ir/expressions.ts';
import type { Expression, Procedure } from '../ir/nodes.ts';
import { wordsOf } from '../ir/operators.ts';
import { Builder, newBlock, newProcedure } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import type { StaticMemory } from '../ir/static-memory.ts';

const LINK = i32(0);
export const FIRST_WORD = 1;

/** The addresses of two words. Any word may be an array's reference, so none can mark the list's end. */
interface List {
  readonly head: Expression;
  readonly count: Expression;
}

export const get = (array: Expression, index: Expression): Expression =>
  instruction('stk32 aload', 'i32', [array, index]);
export const set = (array: Expression, index: Expression, word: Expression): Expression =>
  instruction('stk32 astore', 'void', [array, index, word]);
export const plus = (value: Expression, amount: number): Expression => compute('i32.add', value, i32(amount));

/** It takes its two words of static memory at once. */
export function overflowArrays(memory: StaticMemory): Required<OverflowStore> {
  const list = { head: i32(memory.allocate(4)), count: i32(memory.allocate(4)) };
  const [take, giveBack] = [takeProcedure(list), giveBackProcedure(list)];
  return {
    acquire(words, holdsRefs, zeros) {
      if (holdsRefs) throw new Error('a program with many `ref` variables needs an overflow store of its own');
      // Lengths are powers of two, so those that one depth outgrows are together shorter than the one that it keeps.
      return call(take, [i32(2 ** Math.ceil(Math.log2(FIRST_WORD + words))), i32(zeros)]);
    },
    read(area, word, type) {
      const low = get(area, i32(FIRST_WORD + word));
      if (wordsOf(type) === 1) return retype(low, type);
      return retype(compute('i64.from_low_and_high', low, get(area, i32(FIRST_WORD + word + 1))), type);
    },
    write(area, word, given, keep) {
      const value = isSimple(given) ? given : keep(given);
      if (wordsOf(value.type) === 1) return [set(area, i32(FIRST_WORD + word), retype(value, 'i32'))];
      const halves = [retype(value, 'i64'), compute('i64.shr_u', retype(value, 'i64'), i32(32))];
      return halves.map((half, index) => set(area, i32(FIRST_WORD + word + index), compute('i32.from_i64', half)));
    },
    release: (area) => call(giveBack, [area]),
  };
}

function takeProcedure({ head, count }: List): Procedure {
  const builder = new Builder({ ...newProcedure('<take area>', ['i32', 'i32'], 'i32'), isQuiet: true });
  const [length, zeros] = builder.args;
  const [reusing, testing, clearing, done, making] = [newBlock(), newBlock(), newBlock(), newBlock(), newBlock()];
  const left = builder.variable('i32');
  builder.branch(load(WORD, count), reusing, making);
  builder.enter(reusing);
  const area = builder.keep(load(WORD, head));
  builder.perform(store(WORD, get(area, LINK), head));
  builder.perform(store(WORD, plus(load(WORD, count), -1), count));
  builder.assign(left, zeros);
  builder.branch(compute('i32.lt_s', instruction('stk32 arraylength', 'i32', [area]), length), making, testing);
  builder.enter(testing);
  builder.branch(use(left), clearing, done);
  builder.enter(clearing);
  builder.perform(set(area, use(left), i32(0)));
  builder.assign(left, plus(use(left), -1));
  builder.goto(testing);
  builder.enter(done);
  builder.return(area);
  builder.enter(making);
  builder.return(instruction('stk32 newarray', 'i32', [length]));
  return builder.procedure;
}

function giveBackProcedure({ head, count }: List): Procedure {
  const builder = new Builder({ ...newProcedure('<give back area>', ['i32'], 'void'), isQuiet: true });
  const [area] = builder.args;
  builder.perform(set(area, LINK, load(WORD, head)));
  builder.perform(store(WORD, area, head));
  builder.perform(store(WORD, plus(load(WORD, count), 1), count));
  builder.return();
  return builder.procedure;
}
