// Slicing never changes a result. compare.ts shows that for random programs, and this for large ones and for Java.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { decodeImage } from '../../src/image.ts';
import { DEMO_IMAGES } from '../../tools/host/paths.ts';
import { linked, runCode } from '../support/machine.ts';
import { generator } from './random-programs.ts';
import { SHAPES } from './shapes.ts';
import { runInSlices } from './slices.ts';

function expectSameInSlices(code: Uint8Array, { input = '', provide = undefined } = {}) {
  const provided = resolveProvided('fast', provide);
  const plain = runCode(code, { engine: 'stk32', provided, input });
  const random = generator(code.length);
  const counted = random.pick(['js', 'wasm']);
  for (const emit of ['js', 'wasm']) {
    const [host, countSteps] = [new BufferHost(input), emit === counted];
    const machine = createMachine(code, {
      engine: 'fast',
      emit,
      provided,
      host,
      countSteps,
      suspends: true,
      impatient: true,
    });
    expect(runInSlices(machine, random, countSteps ? 20_000 : Infinity)).toBeGreaterThan(5);
    expect(machine.effort.total).toBeGreaterThan(0);
    expect([host.outputBytes, machine.exitStatus], emit).toEqual([plain.bytes, plain.status]);
    if (countSteps) expect(machine.steps).toBe(plain.machine.steps);
  }
}

test.each(Object.entries(SHAPES))('%s', (_, make) => expectSameInSlices(linked(make()).code));

test.each([
  ['Life', { input: '40\n' }],
  ['Calculator', { input: '999999937T\n999999929F\n' }],
  ['Calculator', { input: '999983T', provide: 'stk32,sys' }],
  ['Calculator', { input: '999983T', provide: 'dmm32,sys' }],
])('%s with %j', (name, options) => {
  expectSameInSlices(decodeImage(readFileSync(join(DEMO_IMAGES, `${name}.svm`)), name), options);
});
