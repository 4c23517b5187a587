// Every limit ends as a fault, and the embedder goes on. `npm run bench -- sandbox` measures how closely they hold.

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { endless, greedy, NOISY } from '../../scripts/bench/runaways.ts';
import { assemble, run } from '../../tools/api/index.ts';
import { sleep } from '../../tools/host/descriptors.ts';
import { command } from '../support/commands.ts';
import { WITHOUT_COLD } from '../support/machine.ts';

const MIB = 2 ** 20;
const PLAIN = { engine: 'stk32', provide: 'dmm32,stk32,flow,mem,sys' };
const lines = (source: string) => source.replaceAll(';', '\n');
const image = (source: string) => assemble(lines(source));

/** Under outer caps on time, on the JavaScript heap and on the whole process. A last job shows that it goes on. */
function expectFaults(programs: object, machines: object[], limits: object, reason: string, cap: number) {
  const jobs = Object.entries(programs).flatMap(([name, source]) =>
    machines.map((machine) => ({ name, source, options: { ...machine, ...limits } })),
  );
  const last = { source: lines('stk32 const 33; stk32 accset; uni out'), options: {} };
  const { output, status } = command(
    process.execPath,
    ['--expose-gc', '--max-old-space-size=64', join(import.meta.dirname, 'capped-embedder.mjs')],
    { input: JSON.stringify({ cap, jobs: [...jobs, last] }), timeout: 200_000 },
  );
  const results = output.split('\n').map((line) => line && JSON.parse(line));
  expect(jobs.map(({ name }, index) => [name, results[index]])).toEqual(
    jobs.map(({ name }) => [name, { name: 'MachineFault', status: 70, reason }]),
  );
  expect([results[jobs.length], status]).toEqual([{ status: 0, output: '!', errors: '' }, 0]);
}

describe('maxTime', () => {
  test('ends every endless program', () => {
    const machines = [{}, WITHOUT_COLD, PLAIN];
    expectFaults(endless(16 * MIB), machines, { maxTime: 60 }, 'the time limit of 60 ms was reached', 300 * MIB);
  });

  test('ends a program that is slow because of a function of the embedder', () => {
    let calls = 0;
    const onOutput = () => {
      calls++;
      sleep(10);
    };
    expect(() => run(image(NOISY.output), { maxTime: 50, onOutput })).toThrow('the time limit of 50 ms');
    expect(calls).toBeLessThanOrEqual(6);
  });

  test('leaves alone a program that ends in time, and sleeps that take none', () => {
    const source =
      'stk32 const 255; stk32 accset; again: sys sleep; stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0; stk32 const 5000; stk32 iflt again';
    expect(run(image(source), { maxTime: 200_000 }).status).toBe(0);
  });
});

describe('maxMemory', () => {
  test('ends every greedy program', () => {
    const maxMemory = 16 * MIB;
    expectFaults(
      greedy(maxMemory),
      [{}, WITHOUT_COLD],
      { maxMemory },
      `the memory limit of ${maxMemory} bytes was reached`,
      300 * MIB,
    );
  });

  describe.each([{}, WITHOUT_COLD, PLAIN])('on %j', (machine) => {
    const fill =
      'again: stk32 const 1; stk32 load 0; mem write32 0; stk32 load 0; stk32 const 256; stk32 add; stk32 dup; stk32 store 0; stk32 const 0x2000000; stk32 iflt again';
    test.each([
      ['all of flat memory, unreserved', fill],
      [
        'all of it, and then reserves it',
        `${fill}; stk32 const 0x2000000; mem reserve; stk32 const 1; stk32 sub; stk32 accset; sys exit`,
      ],
      [
        'its last word, and an array of nearly the limit',
        'stk32 const 1; stk32 const 0x1fffffc; mem write32 0; stk32 const 0x7fff00; stk32 newarray',
      ],
    ])('a program fits that writes %s', (_, source) => {
      expect(run(image(source), { ...machine, maxMemory: 32 * MIB }).status).toBe(0);
    });
  });
});

describe('maxOutput', () => {
  test('ends a flood of either stream', () => {
    expectFaults(
      NOISY,
      [{}, WITHOUT_COLD, PLAIN],
      { maxOutput: MIB },
      `the output limit of ${MIB} bytes was reached`,
      300 * MIB,
    );
  });

  const three = image('stk32 const 65; stk32 accset; uni out; sys err; uni out');

  test('counts both streams, to the byte', () => {
    expect(run(three, { maxOutput: 3 })).toEqual({ status: 0, output: 'AA', errors: 'A' });
    expect(() => run(three, { maxOutput: 2 })).toThrow('the output limit of 2 bytes was reached (UNI:OUT at');
  });

  test('does not count what a function takes', () => {
    expect(run(three, { maxOutput: 1, onOutput() {} })).toEqual({ status: 0, output: '', errors: 'A' });
  });

  test('keeps every character, across chunks and from the first', () => {
    const text = `\ufeff${'é€😀'.repeat(300)}`;
    const echo =
      'again: stk32 const 0; stk32 accset; uni in; stk32 accget; stk32 const 0; stk32 ifeq done; uni out; stk32 goto again; done:';
    expect(run(image(echo), { input: text }).output).toBe(text);
  });
});

test.each([{ maxTime: -1 }, { maxTime: Number.NaN }, { maxTime: '5' }, { maxOutput: 0.5 }, { maxOutput: -1 }])(
  '%o is refused',
  (limit) => {
    expect(() => run(image('uni break'), limit)).toThrow(
      expect.objectContaining({ status: 64, message: expect.stringContaining(Object.keys(limit)[0]) }),
    );
  },
);

test.each([[[]], [['--no-liftoff']], [['--no-wasm-lazy-compilation', '--no-wasm-dynamic-tiering']]])(
  "a loop is optimised at once, and V8's flags stay as the embedder had them: %j",
  (flags) => {
    const loop = lines(
      'again: stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0; stk32 const 9000; stk32 iflt again; uni out',
    );
    const script = `import { cachedDataVersionTag as tag } from 'node:v8';
      import { assemble, run } from ${JSON.stringify(new URL('../../dist/api.js', import.meta.url))};
      const tags = [tag()];
      run(assemble(${JSON.stringify(loop)}), { ...${JSON.stringify(WITHOUT_COLD)}, onOutput: () => tags.push(tag()) });
      console.log('tags', new Set([...tags, tag()]).size, 'of', tags.length + 1);`;
    const { output } = command(process.execPath, [...flags, '--print-wasm-code', '--input-type=module', '-e', script]);
    expect(output).toContain('compiler: TurboFan');
    expect(output).toContain('tags 1 of 3');
  },
);
