// A machine that is advanced a slice at a time. tests/engines shows that slices never change what a program computes.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { endless } from '../../scripts/bench/runaways.ts';
import { Service } from '../../src/requests.ts';
import { assemble, start } from '../../tools/api/index.ts';
import { generator } from '../engines/random-programs.ts';
import { temporaryFolder } from '../support/java.ts';
import { WITHOUT_COLD } from '../support/machine.ts';
import {
  add,
  ask,
  create,
  ECHO,
  FAULT,
  image,
  open,
  print,
  printData,
  printNumber,
  repeat,
  SPIN,
  set,
  sleep,
} from './programs.ts';

const MIB = 2 ** 20;
const bytes = (text: string) => new TextEncoder().encode(text);
const bare = (source: string) => assemble(source.replaceAll(';', '\n'), { library: false });
const folder = temporaryFolder();

/** The tests move it themselves. */
function useClock() {
  const clock = { now: 0 };
  vi.spyOn(performance, 'now').mockImplementation(() => clock.now);
  return clock;
}

afterEach(() => vi.restoreAllMocks());

describe('a slice of steps', () => {
  test.each([{}, WITHOUT_COLD, { engine: 'stk32' }])('is exact with %j', (options) => {
    // Eight steps a turn, of which the first prints.
    const machine = start(bare(repeat(20_000, 'uni out')), options);
    const { below } = generator(1);
    for (let steps = below(5000), total = steps; total < 160_000; steps = below(5000), total += steps) {
      expect(machine.advance({ steps })).toBe('paused');
      expect([machine.steps, machine.output.length, machine.status]).toEqual([total, Math.ceil(total / 8), undefined]);
    }
    expect(machine.advance({ steps: 160_000 - machine.steps })).toBe('halted');
    expect([machine.steps, machine.status, machine.advance()]).toEqual([160_000, 0, 'halted']);
  });

  test('may end at maxSteps, and the next one faults', () => {
    const machine = start(bare(SPIN), { maxSteps: 5000 });
    expect(machine.advance({ steps: 5000 })).toBe('paused');
    expect(() => machine.advance({ steps: 1 })).toThrow('the limit of 5000 steps');
  });
});

describe('a slice of time', () => {
  test.each(Object.entries(endless(8 * MIB)))('ends in %s', (_, source) => {
    for (const options of [{}, WITHOUT_COLD]) {
      const machine = start(assemble(source), options);
      for (let slice = 0; slice < 15; slice++) expect(machine.advance({ milliseconds: 2 })).toBe('paused');
      expect(machine.steps).toBeGreaterThan(0);
    }
  });

  test('may end inside a copy, a clear or a fill, which the next slices finish', () => {
    const size = 4 * MIB;
    const show = (address: number) => `stk32 const ${address}; mem read8u 0; stk32 accset; uni out`;
    const machine = start(
      bare(`stk32 const 65; stk32 const 0; mem write8 0; stk32 const 66; stk32 const ${size - 1}; mem write8 0
        stk32 const 1; stk32 const 0; stk32 const ${size}; mem copy; ${show(1)}; ${show(size)}
        stk32 const 0; stk32 const ${size + 1}; mem zero; ${show(size)}
        stk32 const 3; stk32 const 67; stk32 const ${size - 2}; mem fill; ${show(size)}`),
    );
    const stepsAfter = [];
    while (machine.advance({ milliseconds: 0 }) === 'paused') stepsAfter.push(machine.steps);
    // The copy is the 10th step, the clear the 21st, and the fill the 29th.
    for (const step of [10, 21, 29]) expect(stepsAfter.filter((each) => each === step).length).toBeGreaterThan(3);
    expect(machine.output).toBe('AB\0C');
  });

  test.each([
    ['onOutput', 'uni out', (slow) => ({ onOutput: slow })],
    ['onError', 'sys err', (slow) => ({ onError: slow })],
    ['input', 'uni in', (slow) => ({ input: slow })],
    ['a function', add(1, 2), (slow) => ({ functions: { add: slow } })],
  ])('ends as soon as %s has used it up, in compiled code too', (_, body, optionsFor) => {
    const clock = useClock();
    for (const options of [{}, WITHOUT_COLD]) {
      clock.now = 0;
      const machine = start(image(repeat(3000, body)), { ...options, ...optionsFor(() => ++clock.now) });
      for (let slices = 1; machine.advance({ milliseconds: 100 }) === 'paused'; slices++)
        expect(clock.now).toBe(100 * slices);
      expect(clock.now).toBe(3000);
    }
  });
});

describe('input', () => {
  test('can be given and ended later, and output is read in whole characters', () => {
    const machine = start(image(ECHO));
    const euro = bytes('€');
    expect(machine.advance()).toBe('reading');
    machine.giveInput('a');
    machine.giveInput(euro.subarray(0, 2));
    expect([machine.advance(), machine.output]).toEqual(['reading', 'a']);
    machine.giveInput(euro.subarray(2));
    machine.giveInput(euro.subarray(0, 1));
    euro.fill(0);
    machine.endInput();
    expect([machine.advance(), machine.output]).toEqual(['halted', 'a€\ufffd']);
    expect(() => machine.giveInput('more')).toThrow('the input has ended');
  });

  test('comes out as a decoder has it, whatever the bytes and wherever they are cut', () => {
    const { below, pick } = generator(2);
    const pieces = [
      [65],
      [0x80],
      [0xc3],
      [0xe2, 0x82],
      [0xf0, 0x9f],
      [0xff],
      ...[...'é€😀\ufeff'].map((each) => [...bytes(each)]),
    ];
    const input = Uint8Array.from(Array.from({ length: 3000 }, () => pick(pieces)).flat());
    const expected = new TextDecoder('utf-8', { ignoreBOM: true }).decode(input);
    const machine = start(image(ECHO), { input });
    while (machine.advance({ steps: below(60) }) === 'paused') expect(expected.startsWith(machine.output)).toBe(true);
    expect(machine.output).toBe(expected);
  });

  test('is counted and read across the pieces that were given', () => {
    const machine = start(
      image(ask(Service.available), printNumber, ask(Service.read, { count: 4 }), printData(5), ECHO),
    );
    for (const piece of ['a\n', '', 'b', 'cde']) machine.giveInput(piece);
    expect([machine.advance(), machine.output]).toEqual(['reading', '\x06a\nbc.de']);
  });
});

test('it sleeps until a time that it gives, in compiled code too', () => {
  const clock = useClock();
  const machine = start(image(repeat(1000, sleep(7))), WITHOUT_COLD);
  for (let turn = 1; turn <= 1000; turn++) {
    expect([machine.advance(), machine.wakeTime]).toEqual(['sleeping', 7 * turn]);
    clock.now += 6;
    expect(machine.advance()).toBe('sleeping');
    clock.now += 1;
  }
  expect([machine.advance(), machine.wakeTime]).toEqual(['halted', undefined]);
});

test('it awaits a function, which is called once', async () => {
  const sum = vi.fn(async (a, b) => a + b);
  const machine = start(image(add(30, 35), printData(1)), { functions: { add: sum } });
  expect([machine.advance(), machine.advance()]).toEqual(['awaiting', 'awaiting']);
  await machine.pending;
  expect([machine.pending, machine.advance(), machine.output, sum.mock.calls]).toEqual([
    undefined,
    'halted',
    'A',
    [[30, 35]],
  ]);
});

test('maxTime counts from the start, waits included', () => {
  const clock = useClock();
  const machine = start(image(ECHO), { maxTime: 100 });
  clock.now = 99;
  expect(machine.advance()).toBe('reading');
  clock.now = 100;
  expect(() => machine.advance()).toThrow('the time limit of 100 ms');
});

test('files can be read on the way, and what was read does not change', () => {
  const machine = start(image(create('a', 'one'), 'uni in', create('a', 'two')), { files: {} });
  machine.advance();
  const early = machine.files;
  machine.endInput();
  machine.advance();
  expect([early, machine.files]).toEqual([{ a: bytes('one') }, { a: bytes('two') }]);
});

test('a fault is thrown again, and leaves no status', () => {
  const machine = start(image(print('so far'), FAULT));
  for (let call = 0; call < 2; call++) expect(() => machine.advance()).toThrow('the stack is empty');
  expect([machine.output, machine.status]).toEqual(['so far', undefined]);
});

test('descriptors are closed when it halts, faults or is disposed of', () => {
  const count = () => readdirSync('/dev/fd').length;
  const programs = ['', FAULT, SPIN].map((end) => image(open(join(folder, 'held'), 6), 'uni in', end));
  const before = count();
  const [halts, faults, spins] = programs.map((program) => start(program, { dirs: [folder] }));
  for (const machine of [halts, faults, spins]) {
    machine.advance();
    machine.endInput();
  }
  expect(count()).toBeGreaterThanOrEqual(before + 3);
  halts.advance();
  expect(() => faults.advance()).toThrow('at address');
  spins.dispose();
  spins.dispose();
  expect(count()).toBe(before);
  expect(() => spins.advance()).toThrow('disposed');
});

test('a function that it calls may dispose of it, but not advance it', () => {
  const noisy = image(set(65), repeat(9000, 'uni out'));
  let count = 0;
  const disposing = start(noisy, { onOutput: () => ++count === 5000 && disposing.dispose() });
  expect([disposing.advance(), count]).toEqual(['paused', 5000]);
  const advancing = start(noisy, { onOutput: () => advancing.advance() });
  expect(() => advancing.advance()).toThrow('cannot be advanced by a function that it has called');
});

test.each([[5], [null], [{ steps: 0.5 }], [{ steps: -1 }], [{ milliseconds: '5' }], [{ milliseconds: Number.NaN }]])(
  'the slice %o is refused',
  (slice) => expect(() => start(image(SPIN)).advance(slice)).toThrow(expect.objectContaining({ status: 64 })),
);
