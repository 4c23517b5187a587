// A fault in flat memory names the same instruction in compiled code as in the interpreter.

import { afterEach, describe, expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { createTierHint } from '../../tools/host/tiering.ts';
import { explainFault } from '../../tools/observe/faults.ts';
import { Locations } from '../../tools/observe/locations.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linked } from '../support/machine.ts';
import { generator } from './random-programs.ts';

// The address is in slot 1.
const ACCESSES = [
  ...['8s', '8u', '16s', '16u', '32'].map((kind) => `stk32 load 1; mem read${kind} 0; stk32 pop`),
  ...['8', '16', '32'].map((kind) => `stk32 const 0; stk32 load 1; mem write${kind} 60000`),
  'stk32 load 1; long read 0; stk32 pop; stk32 pop',
  'double const 0 0; stk32 load 1; double write 8',
  'stk32 const 2; stk32 const 4; mem write32 0; stk32 load 1; stk32 const 0; mem element 2 0 never; stk32 pop',
  'stk32 load 1; mem data 1 2 3 4; stk32 pop',
  'stk32 const 64; stk32 load 1; stk32 const 8; mem copy',
  'stk32 load 1; stk32 const 64; stk32 const 8000; mem copy',
  'stk32 load 1; stk32 const 0; mem zero',
  'stk32 load 1; stk32 const 0; stk32 const 3; mem fill',
  'stk32 load 1; mem readany32 9; stk32 pop',
  'long const 0 0; stk32 load 1; long writeany 9',
  // Two reads whose values are used in the other order.
  'stk32 load 1; mem read32 0; stk32 load 1; mem read32 4; stk32 swap; stk32 sub; stk32 store 2',
  'stk32 load 1; mem read32 0; stk32 load 1; mem read32 4; stk32 store 2; stk32 store 0',
];

/** The address is 0 until the code is hot. `filler` makes the function too large to inline. */
function program(accesses: string[], bad: number, filler = 0) {
  const address = `stk32 const 1; stk32 load 0; stk32 div; stk32 const ${bad}; stk32 mul`;
  return linked(
    `stk32 const 70000; mem reserve; stk32 pop
    stk32 const 1500; stk32 store 0
    again: ${address}; flow call work; stk32 load 0; stk32 const 1; stk32 sub; stk32 store 0; stk32 goto again
    work: flow enter 3 0; stk32 store 1; ${'stk32 const 1; stk32 pop;'.repeat(filler)} ${accesses.join(';')}; flow return
    never: uni break`.replaceAll(';', '\n'),
  );
}

function failure({ code, symbols }, options) {
  const provided = resolveProvided('fast', undefined, options.without);
  const machine = createMachine(code, { impatient: true, ...options, provided, host: new BufferHost() });
  try {
    machine.run();
  } catch (fault) {
    expect(fault.reason).toBe('the address is outside flat memory');
    if (options.engine === 'fast') expect(machine.effort.total > 0).toBe(options.impatient ?? true);
    return explainFault(fault, machine, new Locations(code, symbols), standardLibrary);
  }
  throw new Error('it did not fault');
}

function compare(built, options) {
  expect(failure(built, { ...options, engine: 'fast' })).toBe(failure(built, { ...options, engine: 'stk32' }));
}

describe.each([{ emit: 'js' }, { emit: 'wasm' }, { emit: 'wasm', tierHint: createTierHint() }])(
  'with %j',
  (options) => {
    test('each kind of access', () => {
      for (const access of ACCESSES) compare(program([access], 0x50000000), options);
    });

    test('random accesses, inlined, called and emulated', () => {
      for (let seed = 0; seed < 16; seed++) {
        const { pick, below } = generator(seed);
        const accesses = [...Array.from({ length: below(5) }, () => pick(ACCESSES)), ACCESSES[9]];
        const maxMemory = pick([undefined, 1 << 20]);
        const bad = pick([-4, -60000, (maxMemory ?? 2 ** 30) - below(4)]);
        const without = pick(['', 'mem:read16s,mem:read8u,mem:write8,mem:element,mem:data,long:read,double:write']);
        compare(program(accesses, bad, pick([0, 100])), { ...options, maxMemory, without });
      }
    });
  },
);

test('each kind of access, in the cold interpreter', () => {
  for (const access of ACCESSES) compare(program([access], 0x50000000), { impatient: false });
});

describe('when the embedder has changed stack traces', () => {
  const { stackTraceLimit, prepareStackTrace } = Error;
  afterEach(() => Object.assign(Error, { stackTraceLimit, prepareStackTrace }));

  test.each([{ stackTraceLimit: 0 }, { prepareStackTrace: () => 'nothing to see' }])('by %o', (change) => {
    Object.assign(Error, change);
    compare(program(ACCESSES.slice(3), 0x50000000), { emit: 'wasm' });
  });
});

test("an error of the host's own is not taken for the program's", () => {
  const host = new BufferHost();
  const error = new RangeError('index out of bounds');
  let written = 0;
  host.write = () => {
    if (++written > 5000) throw error;
  };
  const { code } = linked('again: uni out\nstk32 goto again');
  for (const emit of ['js', 'wasm']) {
    written = 0;
    expect(() => createMachine(code, { engine: 'fast', emit, host, impatient: true }).run()).toThrow(error);
  }
});
