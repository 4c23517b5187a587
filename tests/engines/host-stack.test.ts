// Compiled recursion must not exhaust the host's stack, whose frames the engine can only guess at.

import { expect, test } from 'vitest';
import { createTierHint } from '../../tools/host/tiering.ts';
import { runAssembly } from '../support/machine.ts';

const DEPTH = 12_000;
const ROUNDS = 3;

/** An optimiser takes each product out of the loop, or shares it, and so keeps them all across the call. */
function recursion(products: number, isRepeated: boolean) {
  const uses = Array.from(
    { length: products },
    (_, index) => `stk32 load 0; stk32 const ${1001 + 2 * index}; stk32 mul; stk32 xor`,
  ).join('; ');
  const mix = `stk32 load 2; ${uses}; stk32 store 2`;
  return `${'stk32 const DEPTH; flow call deep; stk32 accset; uni out; '.repeat(ROUNDS)}sys exit
    deep:; flow enter 3 0; stk32 store 0; stk32 const 0; stk32 store 1; stk32 const 0; stk32 store 2
    turn:; ${mix}
      stk32 load 1; stk32 const 0; stk32 ifne next; stk32 load 0; stk32 const 0; stk32 ifeq next
      stk32 load 0; stk32 const 1; stk32 sub; flow call deep; stk32 const 1; stk32 add; stk32 load 2; stk32 add; stk32 store 2
      ${isRepeated ? mix : ''}
    next:; stk32 load 1; stk32 const 1; stk32 add; stk32 dup; stk32 store 1; stk32 const 2; stk32 iflt turn
    stk32 load 2; flow return`
    .replaceAll('DEPTH', String(DEPTH))
    .replaceAll(';', '\n');
}

test('the smallest recursion', () => {
  const source = `stk32 const 200000; flow call deep; stk32 accset; uni out; sys exit
    deep:; stk32 dup; stk32 const 0; stk32 ifeq done; stk32 const -1; stk32 add; flow call deep; done:; flow return`;
  const warmed = `${'stk32 const 9; flow call deep; stk32 pop; '.repeat(200)}${source}`.replaceAll(';', '\n');
  for (const emit of ['js', 'wasm']) expect([...runAssembly(warmed, { emit }).bytes]).toEqual([0]);
});

test.each([
  [0, false],
  [60, false],
  [25, true],
])('recursion that keeps %i products, repeated: %s', (products, isRepeated) => {
  const source = recursion(products, isRepeated);
  const { bytes } = runAssembly(source, { engine: 'stk32', provide: 'stk32,flow,sys' });
  expect(bytes).toHaveLength(ROUNDS);
  for (const options of [{ emit: 'js' }, { emit: 'wasm', tierHint: createTierHint() }])
    expect(runAssembly(source, options).bytes).toEqual(bytes);
});
