// Real programs on WASI, beside their native builds and node:wasi: on disk, in memory, embedded and on the C host.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, runAsync } from '../../tools/api/index.ts';
import { C_PORT, svmC } from '../ports/c.ts';
import { command, requireTool, SVM, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { THE_13 } from './wasi/script.ts';

const folder = realpathSync(temporaryFolder());
const cwd = join(folder, 'granted', 'work');
const source = (name: string) => join(import.meta.dirname, 'wasi', name);
const FILES = { 'data/x': 'below', 'tmp/x': 'namesake', '../x': 'above', '../workshop/x': 'beside' };

let count = 0;
function made(program: string, args: string[], ending = '') {
  const path = join(folder, `made${count++}${ending}`);
  succeed(program, [...args, '-o', path], { cwd });
  return path;
}
const native = (name: string, ...flags: string[]) => made(requireTool('cc', 'gcc'), ['-w', ...flags, source(name)]);
const moduleOf = (name: string) => made(requireTool('clang', 'clang'), ['--target=wasm32-wasi', source(name)], '.wasm');
const imageOf = (...args: string[]) => made(process.execPath, [SVM, 'build', ...args], '.svm');

function inNewBox(action: () => string) {
  try {
    return action();
  } finally {
    rmSync(join(cwd, 'box'), { recursive: true });
    mkdirSync(join(cwd, 'box'));
  }
}

beforeAll(() => {
  mkdirSync(join(cwd, 'box'), { recursive: true });
  for (const [path, text] of Object.entries({ ...FILES, '../../outside': 'outside' })) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
});

describe("random operations on files print what gcc's build does", () => {
  const SEEDS = process.env.FUZZ === 'long' ? 300 : 8;
  let [gcc, asC, asModule, embedded] = ['', '', '', ''];
  beforeAll(() => {
    gcc = native('random-files.c');
    asC = imageOf(source('random-files.c'));
    asModule = imageOf(moduleOf('random-files.c'));
    embedded = imageOf(source('random-files.c'), '--embed', 'box');
  });

  function compare(ours: (args: string[]) => string, { seeds = SEEDS, steps = 1500, more = [] } = {}) {
    for (let seed = 1; seed <= seeds; seed++) {
      const args = [`${seed}`, `${steps}`, ...more];
      const expected = inNewBox(() => succeed(gcc, args, { cwd }));
      expect(expected.split('\n').length).toBeGreaterThan(steps);
      expect(
        inNewBox(() => ours(args)),
        `seed ${seed}`,
      ).toBe(expected);
    }
  }
  const onApi = (image: string, options: object) => (args: string[]) =>
    run(readFileSync(image), { args, ...options }).output;
  const onDisk = (image: string) => (args: string[]) =>
    svm(['run', image, '--dir', 'box', '--', ...args], { cwd }).output;

  test('on disk', () => compare(onDisk(asC), { more: ['links'] }));
  test("on disk, with wasi-libc's own paths", () => compare(onDisk(asModule), { more: ['links'] }));
  test('on the C host', () =>
    compare((args) => succeed(svmC(), ['--dir', 'box', asC, ...args], { cwd }), { more: ['links'] }));
  test('in memory', () => compare(onApi(asModule, { files: { box: {} } })));
  test('embedded', () => compare(onApi(embedded, {})));
  test('embedded, on a base machine that has arguments', () =>
    compare(onApi(embedded, { provide: `${THE_13.provide},sys:arg` }), { seeds: 1, steps: 150 }));
});

describe('paths', () => {
  const paths = [...Object.keys(FILES), join(cwd, 'data/x'), join(cwd, '../x'), './data/../missing'];
  const granted = (image: string, args: string[]) => svm(['run', image, '--dir', '..', '--', ...args], { cwd });

  test('mean to C what they do natively, as do its descriptors and its working folder', () => {
    const args = [...paths, '-c', 'data', 'x', '../tmp/x', '-c', 'x', '-c', dirname(cwd), 'x'];
    const image = imageOf(source('paths.c'), '-DOWN_FOLDER');
    const expected = command(native('paths.c', '-DOWN_FOLDER'), args, { cwd });
    expect(granted(image, args)).toEqual(expected);
    expect(command(svmC(), ['--dir', '..', image, ...args], { cwd })).toEqual(expected);
    const { output, errors } = granted(image, [join(folder, 'outside'), '../../outside']);
    expect([output.match(/Permission denied/g).length, errors.match(/hint/g).length]).toEqual([2, 1]);
  });

  test('mean the same to a module of wasi-libc, granted, in memory and embedded', () => {
    const module = moduleOf('paths.c');
    const [image, gcc] = [imageOf(module), native('paths.c')];
    const expected = command(gcc, paths, { cwd });
    expect(granted(image, paths)).toEqual(expected);
    const relative = paths.filter((path) => path[0] !== '/');
    const { output } = command(gcc, relative, { cwd });
    const files = { ...FILES, box: {}, '/absolute/x': 'absolute' };
    expect(run(readFileSync(image), { files, args: ['/absolute/x', ...relative] }).output).toBe(
      `/absolute/x: absolute\n${output}`,
    );
    const embedded = imageOf(module, '--embed', '.', '--embed', '../x', '--embed', '../workshop');
    expect(run(readFileSync(embedded), { args: relative }).output).toBe(output);
    expect(svm(['run', image, '--', 'data/x'], { cwd })).toMatchObject({
      output: 'data/x: Permission denied\n.: Permission denied\n',
      errors: expect.stringMatching(/^svm: hint: [^\n]*'data\/x'[^\n]*\n$/),
    });
  });

  test("mean to Rust's std::fs what they do natively, and on node:wasi", () => {
    requireTool('rustc', 'rustc');
    const rust = (...flags: string[]) => made('/usr/bin/rustc', [...flags, source('files.rs')], '.wasm');
    const module = rust('--target', 'wasm32-wasi');
    const image = imageOf(module);
    expect(granted(image, paths)).toEqual(command(rust(), paths, { cwd }));
    const onNode = `const { WASI } = require('wasi');
      const wasi = new WASI({ version: 'preview1', args: ['', 'data/x'], preopens: { '.': '.' } });
      const module = new WebAssembly.Module(fs.readFileSync(process.argv[1]));
      wasi.start(new WebAssembly.Instance(module, wasi.getImportObject()));`;
    const expected = succeed(process.execPath, ['-e', onNode, module], { cwd });
    expect(run(readFileSync(image), { files: FILES, args: ['data/x'] }).output).toBe(expected);
  });
});

test("C sets and sees permissions as gcc's build does", () => {
  const image = imageOf(source('modes.c'));
  const expected = inNewBox(() => succeed(native('modes.c'), [], { cwd }));
  expect(expected).toContain('box/private: 0 600');
  expect(inNewBox(() => svm(['run', image, '--dir', 'box'], { cwd }).output)).toBe(expected);
  expect(run(readFileSync(image), { files: { box: {} } }).output).toBe(expected);
});

describe('a program that waits for input', () => {
  let [image, expected] = ['', ''];

  /** It is given a line only once it has written one. */
  async function conversation(program: string, args: string[]) {
    const child = spawn(program, args);
    let output = '';
    child.stdout.on('data', (chunk) => {
      if (output === '') child.stdin.end('late\n');
      output += chunk;
    });
    await once(child, 'close');
    return output;
  }

  beforeAll(async () => {
    image = imageOf(source('waiting.c'));
    expected = await conversation(native('waiting.c'), []);
    expect(expected).toMatch(/^terminals 0 0, ready 0, waited 1, refused 1\nready 1, read 5\nready 1, read 0\n$/);
  });

  test.each([
    ['the command', () => [process.execPath, SVM, 'run', image]],
    ['the C host', () => [svmC(), image]],
  ])("sees on %s what gcc's build sees, and can tell a terminal", async (_, words) => {
    const [program, ...args] = words();
    expect(await conversation(program, args)).toBe(expected);
    const line = `${words()
      .map((word) => `'${word}'`)
      .join(' ')} < /dev/null`;
    expect(succeed(requireTool('script', 'bsdutils'), ['-qec', line, '/dev/null'])).toMatch(/^terminals 0 1, /);
  });

  test('sees the same under runAsync', async () => {
    const input = new PassThrough();
    let output = '';
    const onOutput = (byte: number) => {
      if (output === '') input.end('late\n');
      output += String.fromCharCode(byte);
    };
    await runAsync(readFileSync(image), { input, onOutput });
    expect(output).toBe(expected);
  });
});

test("C calls the functions in svm.h's table", () => {
  const board = native('board.c', `-I${C_PORT}`, join(C_PORT, 'svm.c'), '-Wl,--no-as-needed', '-lm');
  const { output, status } = command(board, [imageOf(source('pins.c'))]);
  const [line, trap] = output.split('\n');
  expect(line).toMatch(new RegExp(`^a line that .* has room: ${(2 ** 40 - 3) / 4}$`));
  expect([trap, status]).toEqual(["trap: the host's function board.set_pin failed: there is no such pin", 70]);
});
