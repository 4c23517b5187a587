// A compiled loop calls down through compiled functions, and now and then the innermost does something that it has not
// done before. Whatever that is, the result is the plain interpreter's.

import { afterEach, expect, test, vi } from 'vitest';
import { Excursions } from '../../interpreters/fast/run/excursions.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { linked, runCode } from '../support/machine.ts';

afterEach(() => vi.restoreAllMocks());

/** It makes a function too large to be inlined. */
const BULK = 'uni break\n'.repeat(200);

/** Each takes the count, and leaves a word. `isAbandoned` if the callers cannot wait for that. */
const RARE = {
  'arithmetic that was not seen': { code: 'stk32 const 3; stk32 mul', isAbandoned: false },
  'a call to a function that is not compiled': { code: 'flow call pair; stk32 xor', isAbandoned: false },
  'a THROW that it catches': { code: 'flow catch own; flow call thrower; own: stk32 neg', isAbandoned: false },
  'a THROW to a caller': { code: 'flow call thrower', isAbandoned: true },
  "a change to a caller's root": {
    code: 'stk32 dup; stk32 const 2; flow roots; stk32 pop; flow poke',
    isAbandoned: true,
  },
  'a new binding': { code: 'uni bind OWN:THING thrower', isAbandoned: true },
  'more results than before': { code: 'stk32 dup', isAbandoned: true },
  "recursion that the host's stack cannot hold": {
    code: 'stk32 const 9000; flow call deep; stk32 add',
    isAbandoned: true,
  },
};

const programWith = (rare: string) =>
  `Instruction own 0 THING
  again: stk32 load 0; flow call outer; stk32 accset; uni out
  stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0; stk32 const 3000; stk32 iflt again; stk32 goto end
  outer: flow enter 1 0; stk32 store 0; ${BULK}; flow catch caught; stk32 load 0; flow call middle
  caught: stk32 load 0; stk32 add; flow return
  middle: flow enter 1 1; stk32 store 0; ${BULK}; stk32 load 0; flow call inner; stk32 load 0; stk32 add; flow return
  inner: ${BULK}; stk32 dup; stk32 const 2996; stk32 iflt usual; ${rare}; usual: flow return
  pair: stk32 dup; stk32 const 5; stk32 shr; flow return
  thrower: flow throw
  deep: stk32 dup; stk32 const 0; stk32 ifeq usual; stk32 const 1; stk32 sub; flow call deep
  stk32 const 3; stk32 add; flow return
  end:`.replaceAll(';', '\n');

test.each(Object.entries(RARE))('%s', (_, { code: rare, isAbandoned }) => {
  const { code } = linked(programWith(rare));
  const plain = runCode(code, { engine: 'stk32', provided: resolveProvided('fast') });
  const take = vi.spyOn(Excursions.prototype, 'take');
  const putBack = vi.spyOn(Excursions.prototype, 'putBack');
  const fast = runCode(code, { countSteps: true });
  expect(Buffer.from(fast.bytes).equals(plain.bytes)).toBe(true);
  expect(fast.machine.steps).toBe(plain.machine.steps);
  expect(take).toHaveBeenCalled();
  expect(putBack.mock.calls.length > 0).toBe(isAbandoned);
});
