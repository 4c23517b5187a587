// `runAsync`. Nothing here is timed: `npm run bench -- slices` measures how long it holds the event loop.

import { spawn } from 'node:child_process';
import { getEventListeners, once } from 'node:events';
import { createReadStream, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { NOISY } from '../../scripts/bench/runaways.ts';
import { Service, Status } from '../../src/requests.ts';
import { assemble, run, runAsync } from '../../tools/api/index.ts';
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

const bytes = (text: string) => new TextEncoder().encode(text);
const never = () => new Promise(() => {});
const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    () => 'it did not fail',
    (error) => error,
  );
const folder = temporaryFolder();
const echo = image(ECHO);
const fromList = (list) => () => list.shift();

test('gives what run gives', async () => {
  const program = image(ECHO, add(30, 35), printData(1), create('b', 'new'), set(3), 'sys err; sys exit');
  const options = { input: 'é€'.repeat(60_000), files: { a: 'old' }, functions: { add: (a, b) => a + b } };
  const result = await runAsync(program, options);
  expect([result.status, result.output]).toEqual([3, `${options.input}A`]);
  expect(result).toStrictEqual(run(program, options));
});

test('loads the whole of a large image', async () => {
  const program = image('stk32 goto end', 'dmm32 add 1 2 3;'.repeat(40_000), `end: ${print('end')}`);
  expect([program.length > 2 ** 19, (await runAsync(program)).output]).toEqual([true, 'end']);
});

test('rejects with a fault and what had been made, or with a refusal', async () => {
  const { status, output } = await failureOf(runAsync(image(print('so far'), FAULT)));
  expect([status, output]).toEqual([70, 'so far']);
  for (const options of [{ input: 5 }, { input: ['a'] }, { input: async () => ({}) }, { signal: {} }, { maxTime: -1 }])
    expect(await failureOf(runAsync(echo, options))).toMatchObject({
      status: 64,
      message: expect.stringContaining(Object.keys(options)[0]),
    });
});

test('awaits functions, in compiled code too, and a rejection is a throw', async () => {
  const sum = (a, b) => nextTurn(a + b);
  const program = image(repeat(1000, `${add(30, 35)}; ${printData(1)}`));
  expect((await runAsync(program, { ...WITHOUT_COLD, functions: { add: sum } })).output).toBe('A'.repeat(1000));
  const failing = { add: () => Promise.reject(new Error('no')) };
  expect((await runAsync(image(add(1, 2), 'sys exit'), { functions: failing })).status).toBe(Status.thrown);
});

test('really sleeps', async () => {
  const times = [];
  await runAsync(image('uni out', sleep(30), 'uni out'), { onOutput: () => times.push(performance.now()) });
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(30);
});

describe('input', () => {
  const chunks = () => ['ab', '', bytes('c\n'), 'é'];
  const reads = image(repeat(3, `${ask(Service.read, { count: 9 })}; ${printData(3)}`));
  const available = `${ask(Service.available)}; ${printNumber}`;

  test.each(
    Object.entries({
      'a function of bytes': () => fromList([...bytes('abc\né'), -1]),
      'a function of chunks': () => fromList(chunks()),
      'an async function':
        (list = [97, 'bc\n', bytes('é'), null]) =>
        () =>
          delay(1, list.shift()),
      'an async generator': async function* () {
        yield* chunks();
      },
      'a Node stream': () => Readable.from(chunks()),
      'a web stream': () => Readable.toWeb(Readable.from(chunks())),
    }),
  )('may be %s', async (_, make) => {
    expect((await runAsync(echo, { input: make() })).output).toBe('abc\né');
  });

  test('is read in blocks as it arrives, or by lines from a function that has each byte ready', async () => {
    expect((await runAsync(reads, { input: Readable.from(['a\nb', 'c']) })).output).toBe('a\nbc.....');
    expect((await runAsync(reads, { input: fromList([...bytes('a\nbc')]) })).output).toBe('a\n.bc....');
  });

  test('is available once it has arrived, and only one chunk is taken ahead', async () => {
    let taken = 0;
    async function* endlessly() {
      for (;;) yield `${++taken}..`;
    }
    const program = image(available, available, 'uni in', sleep(5), available);
    expect([(await runAsync(program, { input: endlessly() })).output, taken]).toEqual(['\x03\x03\x02', 1]);
    expect((await runAsync(image(available), { input: new PassThrough() })).output).toBe('\0');
  });

  test('is asked of a function only when the program reads, or keeps asking what is available', async () => {
    const input = async () => 'xy';
    expect((await runAsync(image(available, available), { input })).output).toBe('\0\0');
    expect((await runAsync(image(repeat(20, available)), { input })).output.at(-1)).toBe('\x02');
  });

  test('that fails ends the run with its error', async () => {
    const error = new Error('no more');
    expect(await failureOf(runAsync(echo, { input: () => Promise.reject(error) }))).toBe(error);
    expect(
      await failureOf(runAsync(echo, { input: new ReadableStream({ pull: (stream) => stream.error(error) }) })),
    ).toBe(error);
    expect((await failureOf(runAsync(echo, { input: createReadStream(join(folder, 'absent')) }))).code).toBe('ENOENT');
    expect((await failureOf(runAsync(echo, { input: new PassThrough().destroy() }))).message).toContain(
      'before its end',
    );
  });

  test('is let go of: a stream stays open with the rest, and an iterator is finished', async () => {
    const first = image('uni in', available);
    const node = new PassThrough();
    node.write('a');
    await runAsync(first, { input: node });
    expect(['data', 'error', 'close'].map((event) => node.listenerCount(event))).toEqual([0, 0, 0]);
    expect((await runAsync(echo, { input: node.end('rest') })).output).toBe('rest');

    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    writer.write('a');
    await runAsync(first, { input: readable });
    writer.write('rest');
    writer.close();
    expect((await runAsync(echo, { input: readable })).output).toBe('rest');

    const generator = (async function* () {
      yield* ['ab', 'cd'];
    })();
    await runAsync(first, { input: generator });
    expect((await generator.next()).done).toBe(true);
  });

  test.each(['uni in', `uni in; ${available}`])(
    'from stdin, which stays open, does not keep the process after %#',
    async (source) => {
      const script = `import { runAsync } from ${JSON.stringify(new URL('../../dist/api.js', import.meta.url))};
      await runAsync(Buffer.from('${Buffer.from(image(source)).toString('hex')}', 'hex'), { input: process.stdin });`;
      const child = spawn(process.execPath, ['--input-type=module', '-e', script], { timeout: 60_000 });
      child.stdin.write('a');
      expect(await once(child, 'exit')).toEqual([0, null]);
    },
  );
});

const ENDLESS = Object.entries({
  spins: [SPIN],
  prints: [NOISY.output],
  sleeps: [`again: ${sleep(255)}; stk32 goto again`],
  'waits for input': ['uni in', { input: never }],
  'is given empty chunks': ['uni in', { input: async () => '' }],
  'waits for a function': [add(1, 2), { functions: { add: never } }],
  'calls a function that settles at once': [
    `again: ${add(1, 2)}; stk32 goto again`,
    { functions: { add: async () => 1 } },
  ],
});

describe.each(ENDLESS)('a program that %s', (_, [source, options]) => {
  const program = image(open(join(folder, 'held'), 6), source);
  const resources = () => [
    process.getActiveResourcesInfo().filter((kind) => kind === 'Immediate').length,
    readdirSync('/dev/fd').length,
  ];

  test('lets timers fire, and is ended by a signal, leaving nothing behind', async () => {
    const controller = new AbortController();
    await delay(1);
    const before = resources();
    const failure = failureOf(runAsync(program, { ...options, dirs: [folder], signal: controller.signal }));
    for (let turn = 0; turn < 5; turn++) await delay(2);
    controller.abort('enough');
    expect(await Promise.race([failure, delay(0, 'still running')])).toBe('enough');
    expect([resources(), getEventListeners(controller.signal, 'abort')]).toEqual([before, []]);
  });

  test('is ended by maxTime', async () => {
    const { message } = await failureOf(runAsync(program, { ...options, maxTime: 30 }));
    expect(message).toContain('the time limit of 30 ms');
  });
});

test('a signal keeps a program from starting, or from its next output', async () => {
  const noisy = assemble(NOISY.output);
  let count = 0;
  const [early, late] = [new AbortController(), new AbortController()];
  const onOutput = () => ++count === 5000 && late.abort('late');
  const begun = failureOf(runAsync(noisy, { onOutput, signal: early.signal }));
  early.abort('early');
  expect([await begun, await failureOf(runAsync(noisy, { onOutput, signal: early.signal })), count]).toEqual([
    'early',
    'early',
    0,
  ]);
  expect([await failureOf(runAsync(noisy, { onOutput, signal: late.signal })), count]).toEqual(['late', 5000]);
});

test('no timer outlives a run, though its limit is far off', async () => {
  const script = `import { assemble, runAsync } from ${JSON.stringify(new URL('../../dist/api.js', import.meta.url))};
    const options = { input: () => new Promise(() => {}), maxTime: 1e12, signal: AbortSignal.timeout(100) };
    await runAsync(assemble('uni in'), options).catch(({ name }) => console.error(name));`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script], { timeout: 60_000 });
  const [exit, errors] = await Promise.all([once(child, 'exit'), child.stderr.toArray()]);
  expect([exit, errors.join('')]).toEqual([[0, null], 'TimeoutError\n']);
});

test('several runs take turns, and the event loop has one between any two', async () => {
  const controller = new AbortController();
  const noisy = assemble(NOISY.output);
  const turns = [];
  const note = (who) => turns.at(-1) === who || turns.push(who);
  const runs = ['a', 'b', 'c'].map((name) =>
    failureOf(runAsync(noisy, { onOutput: () => note(name), signal: controller.signal })),
  );
  while (turns.length < 30) note(await nextTurn('-'));
  controller.abort();
  await Promise.all(runs);
  expect(turns.join('')).not.toMatch(/[abc]{2}/);
  expect(new Set(turns)).toEqual(new Set('abc-'));
});
