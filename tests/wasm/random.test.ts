import { expect, test } from 'vitest';
import { OPCODES } from '../../translator/wasm/module/opcodes.ts';
import { expectSameAsV8 } from './random/compare.ts';
import { randomModule, randomParts } from './random/modules.ts';
import { operatorsModule } from './random/operators.ts';

const SCALE = process.env.FUZZ === 'long' ? 100 : 1;
const MOST_SEEDS = 40;

test.each([
  [1, MOST_SEEDS, ['fast']],
  [100_000, 2, ['fast, to WebAssembly', 'fast, to JavaScript']],
  [200_000, 2, ['stk32']],
  [300_000, 1, ['dmm32']],
])('from seed %i, %i random modules do as on V8, on %j', (first, count, machines) => {
  for (let seed = first; seed < first + SCALE * count; seed++) {
    const checked = seed % 2 === 0;
    expectSameAsV8(`seed ${seed}`, randomModule(seed, checked), checked, machines);
  }
});

test('every numeric instruction does as on V8, at its edges', () => {
  for (let seed = 1; seed <= Math.sqrt(SCALE); seed++) {
    expectSameAsV8(`seed ${seed}`, operatorsModule(seed), false, ['plain']);
  }
});

test('the random modules have every other instruction that does something', () => {
  const modules = Array.from({ length: MOST_SEEDS }, (_, index) => randomParts(index + 1, index % 2 === 1));
  const used = new Set(modules.flatMap(({ functions }) => functions.flatMap(({ body = '' }) => body.split(/\s+/))));
  const unused = OPCODES.filter((opcode) => opcode && opcode.kind !== 'numeric' && !used.has(opcode.name));
  expect(unused.map(({ name }) => name)).toEqual(['nop']);
});
