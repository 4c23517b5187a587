// What `run` grants, and what it gives back. tests/engines/sandbox.test.ts has its limits.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Service, Status } from '../../src/requests.ts';
import { assemble, run, translate } from '../../tools/api/index.ts';
import { temporaryFolder } from '../support/java.ts';
import { add, ask, create, FAULT, image, open, print, printData, printNumber, set, words } from './programs.ts';

const bytes = (text: string) => new TextEncoder().encode(text);
const folder = temporaryFolder();

function faultOf(action: () => unknown) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}

describe('files', () => {
  test('come back as the program left them, and what was given is untouched', () => {
    const given = bytes('old');
    const program = image(
      create('a', 'N'),
      create('sub/new', 'made'),
      open('sub/b'),
      ask(Service.read, { handle: 3, count: 9 }),
      printData(2),
    );
    expect(run(program, { files: { a: given, sub: { b: 'é' }, 'empty/': '' } })).toStrictEqual({
      status: 0,
      output: 'é',
      errors: '',
      files: { a: bytes('Nld'), 'empty/': bytes(''), 'sub/b': bytes('é'), 'sub/new': bytes('made') },
    });
    expect(given).toEqual(bytes('old'));
  });

  test('are neither reachable nor in the result unless they are given', () => {
    expect(run(image(open('a'), 'sys exit'))).toStrictEqual({ status: Status.denied, output: '', errors: '' });
  });

  test.each([
    [{ maxFileBytes: 5000 }, 4000, Status.ok],
    [{ maxFileBytes: 5000 }, 5000, Status.noSpace],
    [{ maxMemory: 1 << 20 }, 1 << 20, Status.noSpace],
    [{ maxMemory: 1 << 20, maxFileBytes: 2 << 20 }, 1 << 20, Status.ok],
    [{}, 128 << 20, Status.noSpace],
  ])('with %j, a write at %i gives status %i', (limits, position, status) => {
    const program = image(open('a', 2), ask(Service.write, { handle: 3, position, data: 'x' }), 'sys exit');
    expect(run(program, { files: { a: '' }, ...limits }).status).toBe(status);
  });
});

describe('dirs', () => {
  test('are written, unless they are read-only', () => {
    run(image(create(join(folder, 'a'), 'kept')), { dirs: [folder] });
    run(image(create(join(folder, 'b'), 'refused')), { dirs: [`${folder}:ro`] });
    expect([readFileSync(join(folder, 'a'), 'utf8'), existsSync(join(folder, 'b'))]).toEqual(['kept', false]);
  });

  test('leave no descriptor open, however the run ends', () => {
    const opening = open(join(folder, 'held'), 6);
    const dirs = [folder];
    const fail = () => {
      throw new Error('from the embedder');
    };
    const [halts, faults, writes] = [image(opening), image(opening, FAULT), image(opening, 'uni out')];
    const before = readdirSync('/dev/fd').length;
    run(halts, { dirs });
    expect(() => run(faults, { dirs })).toThrow('at address');
    expect(() => run(writes, { dirs, onOutput: fail })).toThrow('from the embedder');
    expect(() => run(halts, { dirs, files: { [join(folder, 'x')]: '' } })).toThrow('a folder that dirs grants');
    expect(() => run(halts, { dirs: [folder, join(folder, 'absent')] })).toThrow('cannot grant');
    expect(readdirSync('/dev/fd').length).toBe(before);
  });
});

test('env is the whole environment', () => {
  const program = image(ask(Service.environment), printData(9));
  expect(run(program, { env: { A: '1=2', UNSET: undefined } }).output).toBe('A=1=2\0...');
});

test('a function is called, and one that gives a promise is refused', () => {
  const program = image(add(30, 35), printData(1));
  expect(run(program, { functions: { add: (a, b) => a + b } }).output).toBe('A');
  expect(() => run(program, { functions: { add: async () => 1 } })).toThrow('only runAsync');
});

test('a fault carries what the program had made', () => {
  const program = image(print('so far'), set(33), 'sys err', create('a', 'x'), FAULT);
  const { name, output, errors, files } = faultOf(() => run(program, { files: {} }));
  expect([name, output, errors, files]).toEqual(['MachineFault', 'so far', '!', { a: bytes('x') }]);
  expect('files' in faultOf(() => run(program))).toBe(false);
});

test('all of a string is available at once, and a function gives a line at a time', () => {
  const program = image(ask(Service.available), printNumber, ask(Service.read, { count: 9 }), printData(5));
  const queue = [...bytes('a\nb\n')];
  expect(run(program, { input: 'a\nb\n' }).output).toBe('\x04a\nb\n.');
  expect(run(program, { input: () => queue.shift() ?? -1 }).output).toBe('\0a\n...');
});

test('a block is written up to maxOutput exactly, and reaches onOutput a byte at a time', () => {
  const text = 'abcdefghij'.repeat(60);
  const program = image(print('>'), ask(Service.write, { handle: 1, data: text }));
  expect(run(program, { maxOutput: 601 }).output).toBe(`>${text}`);
  const { message, output } = faultOf(() => run(program, { maxOutput: 600 }));
  expect([message, output]).toEqual([expect.stringContaining('output limit of 600'), `>${text.slice(0, -1)}`]);
  const seen = [];
  expect(run(program, { maxOutput: 0, onOutput: (byte) => seen.push(byte) }).output).toBe('');
  expect(seen).toEqual([...bytes(`>${text}`)]);
});

test.each([
  { files: 'a.txt' },
  { files: new Map() },
  { files: { a: 5 } },
  { maxFileBytes: -1 },
  { dirs: '.' },
  { dirs: [5] },
  { env: ['A=1'] },
  { env: { A: 1 } },
  { env: { 'A=B': '' } },
  { env: { A: '\0' } },
  { functions: () => {} },
  { functions: { f: 5 } },
  { args: 'a b' },
  { input: words(1).buffer },
  { input: async () => 1 },
  { onOutput: [] },
  { provide: ['stk32'] },
])('%o is refused', (options) => {
  const { status, message } = faultOf(() => run(image('uni in'), options));
  expect([status, message]).toEqual([64, expect.stringContaining(Object.keys(options)[0])]);
});

test.each([
  ['the image', () => run('Main.svm')],
  ['the options', () => run(image(''), null)],
  ['the source', () => assemble(5)],
  ['target', () => assemble('', { target: ['dmm32'] })],
  ['the path', () => translate(new URL('file:///Main.java'))],
  ['classPath', () => translate('Main.java', { classPath: 'util.jar' })],
  ['heap', () => translate('Main.java', { heap: '64M' })],
])('a wrong value for %s is refused', (name, action) => {
  expect(faultOf(action)).toMatchObject({ status: 64, message: expect.stringContaining(`${name} must be`) });
});
