import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { generator } from '../engines/random-programs.ts';
import { expectSameAsV8 } from './random/compare.ts';
import { randomModule } from './random/modules.ts';
import { operatorsModule } from './random/operators.ts';

const SCALE = process.env.FUZZ === 'long' ? 20 : 1;
const FEATURES = ['sign-ext', 'mutable-globals', 'nontrapping-float-to-int', 'bulk-memory', 'multivalue'];

/** Binaryen reads any bytes as the choices that make a module. Engines may differ over NaNs, so it makes none. */
function binaryenModule(seed: number, optimises: boolean): Uint8Array {
  const { below } = generator(seed);
  const input = Uint8Array.from({ length: 2000 + below(20_000) }, () => below(256));
  const flags = [...FEATURES.map((feature) => `--enable-${feature}`), '--denan', ...(optimises ? ['-O1'] : [])];
  return execFileSync('wasm-opt', ['-', '--translate-to-fuzz', ...flags, '-o', '-'], { input, stdio: 'pipe' });
}

test.each([
  [400_000, 300, ['plain']],
  [500_000, 8, ['fast, to WebAssembly', 'fast, to JavaScript', 'stk32']],
  [600_000, 4, ['dmm32']],
  [700_000, 1, ['thirteen', 'reg16']],
])('from seed %i, %i of our modules do as on V8, on %j', (first, count, machines) => {
  for (let seed = first; seed < first + SCALE * count; seed++) {
    const checked = seed % 2 === 0;
    expectSameAsV8(`seed ${seed}`, randomModule(seed, checked), checked, machines);
  }
});

test.each([
  [1, 60, ['fast']],
  [100_000, 5, ['fast, to WebAssembly', 'fast, to JavaScript', 'stk32']],
])("from seed %i, %i of Binaryen's modules do as on V8, on %j", (first, count, machines) => {
  let events = 0;
  for (let seed = first; seed < first + SCALE * count; seed++) {
    events += expectSameAsV8(`seed ${seed}`, binaryenModule(seed, seed % 3 === 0), seed % 2 === 0, machines).length;
  }
  expect(events).toBeGreaterThan(10 * SCALE * count);
});

test('every numeric instruction does as on V8 at its edges, on the routines too', () => {
  expect(expectSameAsV8('operators', operatorsModule(0), false, ['fast', 'stk32'])).toContain('trap: overflow');
});
