import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { base, lacking, MACHINES, type Machine, NATIVE, push, show, wordsShown } from './harness.ts';

const SIZE = 64;
const reserve = (size: number) => `${push(size)}; mem reserve`;

/** Some assembly, and its effect on the host's copy of memory, which returns the words it should show. */
type Step = [string, (memory: DataView) => number[]];

const word = fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 });
const multiple = (unit: number, max: number) => fc.nat(Math.floor(max / unit)).map((count) => count * unit);
const bytesOf = (memory: DataView) => new Uint8Array(memory.buffer);

/** An address that suits the instruction, split anywhere between the stack and the operand. */
const place = (name: string, width: number) =>
  multiple(name.includes('any') ? 1 : width, SIZE - width).chain((at) =>
    fc.nat(at).map((offset) => ({ at, offset, pushed: at - offset })),
  );

function read(name: string, width: number, get: 'getInt8' | 'getUint8' | 'getInt16' | 'getUint16' | 'getInt32') {
  return place(name, width).map(
    ({ at, offset, pushed }): Step => [`${push(pushed)}; mem ${name} ${offset}; ${show()}`, (m) => [m[get](at, true)]],
  );
}

function change(assembly: string, effect: (memory: DataView) => void): Step {
  return [
    assembly,
    (memory) => {
      effect(memory);
      return [];
    },
  ];
}

function write(name: string, width: number, set: 'setInt8' | 'setInt16' | 'setInt32') {
  return fc
    .tuple(place(name, width), word)
    .map(([{ at, offset, pushed }, value]) =>
      change(`${push(value, pushed)}; mem ${name} ${offset}`, (memory) => memory[set](at, value, true)),
    );
}

function data(at: number, words: number[]): Step {
  const effect = (memory: DataView) => {
    for (const [index, value] of words.entries()) memory.setInt32(at + 4 * index, value, true);
    return [at + 16];
  };
  return [`${push(at)}; mem data ${words.join(' ')}; ${show()}`, effect];
}

const copy = (unit: number) =>
  fc
    .tuple(multiple(unit, 40), multiple(unit, 40), multiple(unit, 24))
    .map(([to, from, count]) =>
      change(`${push(to, from, count)}; mem copy`, (memory) => bytesOf(memory).copyWithin(to, from, from + count)),
    );

const STEPS: Record<string, fc.Arbitrary<Step>> = {
  read8s: read('read8s', 1, 'getInt8'),
  read8u: read('read8u', 1, 'getUint8'),
  read16s: read('read16s', 2, 'getInt16'),
  read16u: read('read16u', 2, 'getUint16'),
  read32: read('read32', 4, 'getInt32'),
  write8: write('write8', 1, 'setInt8'),
  write16: write('write16', 2, 'setInt16'),
  write32: write('write32', 4, 'setInt32'),
  data: fc.tuple(multiple(4, SIZE - 16), fc.tuple(word, word, word, word)).map(([at, words]) => data(at, words)),
  copy: fc.oneof(copy(1), copy(2), copy(4)),
  zero: fc
    .tuple(multiple(4, 48), multiple(4, 16))
    .map(([at, count]) => change(`${push(at, count)}; mem zero`, (memory) => bytesOf(memory).fill(0, at, at + count))),
  readany16s: read('readany16s', 2, 'getInt16'),
  readany16u: read('readany16u', 2, 'getUint16'),
  readany32: read('readany32', 4, 'getInt32'),
  writeany16: write('writeany16', 2, 'setInt16'),
  writeany32: write('writeany32', 4, 'setInt32'),
  fill: fc
    .tuple(fc.nat(40), word, fc.nat(24))
    .map(([at, byte, count]) =>
      change(`${push(at, byte, count)}; mem fill`, (memory) => bytesOf(memory).fill(byte, at, at + count)),
    ),
};

const addresses = (step: number) => Array.from({ length: SIZE / step }, (_, index) => index * step);
const DUMP: Step[] = addresses(4).map((at) => [`${push(at)}; mem read32 0; ${show()}`, (m) => [m.getInt32(at, true)]]);

/** Fills memory afresh before every few steps, and compares all of it after them. */
function checkSteps(step: fc.Arbitrary<Step>, rounds: number, machine: Machine): void {
  const fill = fc.tuple(...addresses(16).map((at) => fc.tuple(word, word, word, word).map((words) => data(at, words))));
  const samples = fc.sample(fc.tuple(fill, fc.tuple(step, step, step)), {
    numRuns: rounds,
    seed: 2008,
    unbiased: true,
  });
  expectSteps([...DUMP, ...samples.flatMap((sample) => [...sample.flat(), ...DUMP])], machine);
}

function expectSteps(steps: Step[], machine: Machine): void {
  const memory = new DataView(new ArrayBuffer(SIZE));
  const program = `${reserve(SIZE)}; ${steps.map(([assembly]) => assembly).join('\n')}; ${show()}`;
  expect(wordsShown(program, machine)).toEqual([...steps.flatMap(([, effect]) => effect(memory)), 1]);
}

describe.each(Object.keys(STEPS))('%s', (name) => {
  test.each(MACHINES)('%s', (_, machine) => checkSteps(STEPS[name], machine.engine === 'reg16' ? 2 : 20, machine));
  if (!['read32', 'write32'].includes(name))
    test('where only it is missing', () => checkSteps(STEPS[name], 20, lacking(`mem ${name}`)));
});

test.each([base('stk32'), base('dmm32'), lacking('mem copy,mem:fill')])(
  'COPY and FILL at every alignment, with %j',
  (machine) => {
    const refill = [
      data(0, [0x03020100, 0x07060504, 0x0b0a0908, 0x0f0e0d0c]),
      data(16, [0x13121110, 0x17161514, 0, 0]),
    ];
    const steps = [0, 1, 2, 3, 4, 7, 8, 13].flatMap((count) =>
      [4, 5, 6, 7].flatMap((to) =>
        [
          ...[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((from) =>
            change(`${push(to, from, count)}; mem copy`, (memory) =>
              bytesOf(memory).copyWithin(to, from, from + count),
            ),
          ),
          change(`${push(to, -2, count)}; mem fill`, (memory) => bytesOf(memory).fill(-2, to, to + count)),
        ].flatMap((step) => [...refill, step, ...DUMP.slice(0, 6)]),
      ),
    );
    expectSteps(steps, machine);
  },
);

const element = (length: number, index: number) => `
  ${reserve(SIZE)}; stk32 pop; ${push(length, 16)}; mem write32 4
  ${push(9, 8, 7, 16, index)}; mem element 3 2 outside
  site: ${show(4)}; stk32 goto end
  outside: ${show(3)}; flow depth; ${show()}`;

describe.each([...MACHINES, ['where only it is missing', lacking('mem element')] as const])(
  'ELEMENT %s',
  (_, machine) => {
    test.each([
      [3, 0],
      [3, 2],
      [-1, -2],
    ])('length %i holds index %i', (length, index) => {
      expect(wordsShown(`${element(length, index)}; end:`, machine)).toEqual([16 + index * 8, 7, 8, 9]);
    });

    test.each([
      [3, 3],
      [3, -1],
      [3, -0x80000000],
      [0, 0],
    ])('length %i does not hold index %i', (length, index) => {
      expect(wordsShown(`${element(length, index)}; end:`, machine)).toEqual([index, 16, 9, 1]);
    });
  },
);

describe.each(MACHINES)('%s', (_, machine) => {
  test('CALLER gives the site of a failed ELEMENT', () => {
    const program = `${element(0, 0)}; ${push(0)}; flow caller; ${push('site')}; stk32 sub; ${show()}; end:`;
    expect(wordsShown(program, machine)).toEqual([0, 16, 9, 1, 0]);
  });

  test('memory keeps its contents as it grows, and new memory is zero', () => {
    const sizes = [1, 6, 8, 9, 1000, 1100, 500, 300_001];
    const grow = sizes.map(
      (size, index) => `${reserve(size)}; ${push(size - 1)}; mem read8u 0; ${show(2)}
      ${push(index + 1, size - 1)}; mem write8 0`,
    );
    const reread = sizes.map((size) => `${push(size - 1)}; mem read8u 0; ${show()}`);
    const expected = [...sizes.flatMap(() => [0, 1]), ...sizes.map((_, index) => index + 1)];
    expect(wordsShown([...grow, ...reread].join('\n'), machine)).toEqual(expected);
  });

  test('RESERVE refuses the whole address space', () => {
    expect(wordsShown(`${reserve(-1)}; ${show()}`, machine)).toEqual([0]);
  });
});

test('emulated memory has nothing to spare', () => {
  for (const machine of [base('dmm32'), lacking('mem spare')]) {
    expect(wordsShown(`mem spare; ${show()}`, machine)).toEqual([0]);
  }
});

test('a machine that reads bytes of a memory it cannot write is refused', () => {
  const program = `${reserve(8)}; ${push(0)}; mem write32 0; ${push(0)}; mem read8u 0`;
  expect(() => wordsShown(program, { ...NATIVE, provide: 'stk32,mem:read8u' })).toThrow(/MEM:(RESERVE|WRITE32)/i);
});
