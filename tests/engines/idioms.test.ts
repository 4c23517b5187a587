// Compiled code gives what the plain interpreter does for each idiom, on every pair of some awkward values.

import { expect, test } from 'vitest';
import { linked, runCode } from '../support/machine.ts';
import { IDIOMS } from './idioms.ts';

// As floats, these include both zeros, a subnormal, 1, -2.5, the largest, an infinity, and both kinds of NaN.
const WORDS = [0, 1, 31, 32, 64, -1, -0x80000000, 0x3f800000, 0xc0200000, 0x7f7fffff, 0x7f800000, 0x7f800001];
const INPUTS = { a: 'stk32 load 0', b: 'stk32 load 1', A: 'long load 4 5', B: 'long load 6 7' };
const PRINT_WORD = [0, 8, 16, 24].map((by) => `stk32 dup; stk32 const ${by}; stk32 ushr; stk32 accset; uni out`);

function programFor(k: number) {
  const entry = (index: string) => `stk32 load 2; stk32 const ${WORDS.length}; ${index}; stk32 const 4; stk32 mul`;
  const shapes = IDIOMS.map((shape) => `${shape({ ...INPUTS, k })}; flow call print; flow call print`);
  return `stk32 const 200; mem reserve; stk32 pop
    ${WORDS.map((word, index) => `stk32 const ${word | 0}; stk32 const ${4 * index}; mem write32 16`).join('\n')}
    again: ${entry('stk32 div')}; mem read32 16; ${entry('stk32 rem')}; mem read32 16; flow call all
    stk32 load 2; stk32 const 1; stk32 add; stk32 dup; stk32 store 2; stk32 const ${WORDS.length ** 2}; stk32 iflt again
    stk32 goto end
    all: flow enter 8 0; stk32 store 1; stk32 store 0
    ${INPUTS.a}; ${INPUTS.b}; long store 4 5; ${INPUTS.b}; ${INPUTS.a}; long store 6 7
    ${shapes.join('\n')}; flow return
    print: ${PRINT_WORD.join(';')}; stk32 pop; flow return
    end:`.replaceAll(';', '\n');
}

test.each([0, 13, -1])('with the constant %i', (k) => {
  const { code } = linked(programFor(k));
  const plain = runCode(code, { engine: 'stk32', provide: 'stk32,flow,mem,long,float,double' });
  expect(plain.bytes.length).toBe(8 * IDIOMS.length * WORDS.length ** 2);
  for (const emit of ['js', 'wasm']) {
    const { bytes, machine } = runCode(code, { emit, eager: true });
    expect(Buffer.from(bytes).equals(plain.bytes), emit).toBe(true);
    expect(machine.budget.plainSteps + machine.budget.coldSteps).toBeLessThan(plain.machine.steps / 20);
  }
});
