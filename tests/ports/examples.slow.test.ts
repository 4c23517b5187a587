// The examples in C, C++ and Rust, each against a native build of it.

import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { runWithGcc } from '../support/c.ts';
import { command, requireTool, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const example = (path: string) => join(ROOT, 'examples', path);

/** Gives the output, once it is known to be that of gcc's build. */
function compare(files: string[], { args = [], input = '', flags = [] } = {}): string {
  const expected = runWithGcc(files, { args, input, cwd: folder });
  expect(svm(['run', ...flags, ...files, '--', ...args], { input, cwd: folder })).toEqual(expected);
  return expected.output;
}

describe('in C', () => {
  const THIRTEEN = 'sub jmpgr imm load store accset accget'.split(' ').map((name) => `dmm32:${name}`);

  test.each([[[]], [['--provide', THIRTEEN.join()]]])('hello greets, with %j', (flags) =>
    expect(compare([example('c/hello.c')], { flags })).toBe('Hello, world\n'),
  );

  test('morse goes both ways', () =>
    expect(compare([example('c/morse.c')], { input: 'sos .--- ..--- ........\n' })).toContain('... --- ... J2?\n'));

  test.each([[[]], [['-0.745', '0.186', '0.04']]])('mandelbrot draws, given %j', (args) =>
    expect(compare([example('c/mandelbrot.c')], { args })).toContain('@@@'),
  );

  test('search reads folders, and complains of what is missing', () => {
    mkdirSync(join(folder, 'notes', 'old'), { recursive: true });
    writeFileSync(join(folder, 'notes', 'today'), 'colour\ncolor 7\n\ncollar 12');
    writeFileSync(join(folder, 'notes', 'old', 'year'), 'a color 1\ncolouur 2\ncolour 365\n');
    const args = ['^colou?r [0-9]+$', 'notes', 'notes/none'];
    expect(compare([example('c/search.c')], { args, flags: ['--dir', '.:ro'] })).toBe(
      'notes/old/year:3: colour 365\nnotes/today:2: color 7\n',
    );
  });

  test('the Lisp takes its tour, and comes back from each error', () => {
    const files = readdirSync(example('c/lisp')).filter((name) => name.endsWith('.c'));
    const input = readFileSync(example('c/lisp/tour.lisp'), 'utf8');
    const output = compare(
      files.map((name) => example(`c/lisp/${name}`)),
      { input },
    );
    expect(output).toMatch(/\n200010000\n.*error: the recursion is too deep\ndone\n$/s);
  });
});

test('the spreadsheet in C++ runs, from its source and from the module that its own command builds', () => {
  const [source, module] = [example('cpp/sheet.cpp'), join(folder, 'sheet.wasm')];
  const input = 'total = price * (1 + tax)\nprice = 80\ntax = 0.2\nloop = loop - 1\n3 =\n';
  const expected = runWithGcc(source, { input });
  expect(expected.output).toMatch(/total +96.00\n/);
  const flags = ['--target=wasm32-wasi', '-std=c++17', '-O2', '-fno-exceptions'];
  succeed(requireTool('clang++', 'clang'), [...flags, source, '-o', module]);
  for (const program of [source, module]) expect(svm(['run', program], { input })).toEqual(expected);
});

/** The first on the PATH may lack the target. */
function findRust(): { rustc: string; target: string } {
  const compilers = [...process.env.PATH.split(delimiter), '/usr/bin'].map((each) => join(each, 'rustc'));
  for (const rustc of compilers.filter(existsSync)) {
    const sysroot = command(rustc, ['--print', 'sysroot']).output.trim();
    const target = ['wasm32-wasip1', 'wasm32-wasi'].find((each) => existsSync(join(sysroot, 'lib', 'rustlib', each)));
    if (sysroot && target) return { rustc, target };
  }
  throw new Error("no rustc can build for WASI: install Debian's packages rustc and libstd-rust-dev-wasm32");
}

test('the chart of words in Rust runs', () => {
  const { rustc, target } = findRust();
  const [source, native, module] = [example('rust/words.rs'), join(folder, 'words'), join(folder, 'words.wasm')];
  succeed(rustc, [source, '-o', native]);
  succeed(rustc, ['--target', target, '-O', source, '-o', module]);
  const input = `${readFileSync(source, 'utf8')} ÉTÉ été`;
  expect(command(native, ['3'], { input }).output).toMatch(/^\d+ words.*\n(\w+ +\d+ +[\d.]+% █+\n){3}$/);
  for (const rows of ['200', 'many'])
    expect(svm(['run', module, '--', rows], { input })).toEqual(command(native, [rows], { input }));
});
