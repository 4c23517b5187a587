// C through the command line: its files, flags, errors and cache, and the tools that it needs.

import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assemble, run as runImage, translate } from '../../tools/api/index.ts';
import { findToolchain } from '../../translator/wasm/c/toolchain.ts';
import { moduleOf, runWithGcc } from '../support/c.ts';
import { project } from '../support/cached-runs.ts';
import { command, requireTool, SVM } from '../support/commands.ts';
import { lastingFolder } from '../support/shared.ts';

const PUTS = 'int puts(const char *);\n';
const saying = (expression: string, before = '') => `${before}\n${PUTS}int main(void) { puts(${expression}); }`;
const FILES = {
  'main.c': `#include "word.h"\n${PUTS}int main(int argc, char **argv) { puts(word()); while (*++argv) puts(*argv); }`,
  'word.h': 'const char *word(void);',
  'word.c': 'const char *word(void) { return "word"; }',
  'empty.c': '',
};

describe('several files', () => {
  const { run, path } = project(lastingFolder(), FILES);

  test.each([
    ['main.c word.c', ''],
    ['main.c word.c empty.c ./word.c a b.c', 'a\nb.c\n'],
    ['word.c --stack 64K main.c -- empty.c -O -lm', 'empty.c\n-O\n-lm\n'],
  ])('svm run %s', (words, printed) => {
    expect(run(['run', ...words.split(' ')])).toMatchObject({ output: `word\n${printed}`, errors: '', status: 0 });
  });

  test.each([
    ['build', [], /wrote main\.svm/],
    ['inspect', [], /largest functions/],
    ['profile', [], /word/],
    ['debug', [], /word\.c:1/],
    ['superops', ['-o', 'fused.svm', '--count', '2'], /2 operators/],
  ])('svm %s takes them too', (name, more, wanted) => {
    const { output, errors, status } = run([name, 'main.c', 'word.c', ...more], {}, 'break word\nrun\n');
    expect(status, errors).toBe(0);
    expect(name === 'build' && existsSync(path('main.svm')) ? 'wrote main.svm' : output + errors).toMatch(wanted);
  });

  test('so does the API, with its own names for the flags', () => {
    writeFileSync(
      path('macro.c'),
      '#include <word.h>\nconst char *word(void) { return __OPTIMIZE_SIZE__ ? A B : ""; }',
    );
    const options = {
      includeDirs: [path('.')],
      defines: ['A="a"'],
      clangFlags: ['-DB="b"'],
      optimise: 's',
      stack: 4096,
    };
    const { assembly } = translate([path('main.c'), path('macro.c')], { ...options, checked: true });
    expect(runImage(assemble(assembly)).output).toBe('ab\n');
  });

  test('a module runs as it is', () => {
    expect(run(['run', moduleOf([path('main.c'), path('word.c')]), 'word.c']).output).toBe('word\nword.c\n');
  });
});

describe('flags', () => {
  const text = `#include <a.h>\n#include <b.h>\n#define TEXT(x) #x\n#define OF(x) TEXT(x)`;
  const { run } = project(lastingFolder(), {
    'flags.c': saying('OF(A B X Y __OPTIMIZE__ __OPTIMIZE_SIZE__ __STDC_VERSION__)', text),
    'one/a.h': '#define A a',
    '@two/b.h': '#define B b',
  });

  test.each([
    ['', 'X Y 1 __OPTIMIZE_SIZE__ 201710L'],
    ['-O0 -DX -D Y=y -lm -g -std=c99', '1 y __OPTIMIZE__ __OPTIMIZE_SIZE__ 199901L'],
    ['-Oz -DX=$(x) -DY -UY -Wall --clang -std=c11', '$(x) Y 1 1 201112L'],
    ['-O', 'X Y 1 __OPTIMIZE_SIZE__ 201710L'],
  ])('%j', (words, printed) => {
    const args = ['run', '-Ione', ...words.split(' ').filter(Boolean), 'flags.c', '-I', '@two'];
    expect(run(args)).toMatchObject({ output: `a b ${printed}\n`, errors: '' });
  });
});

test.each(['-x.c', '@f.c', "a b;'$#é.c"])('a file may be called %s', (name) => {
  const { missThenHit } = project(lastingFolder(), { [name]: saying('"named"'), 'f.c': '--version' });
  missThenHit(['run', '--', name], 'named\n');
});

describe('errors', () => {
  const { run } = project(lastingFolder(), {
    ...FILES,
    'wrong.c': 'int main(void) {\n  return missing;\n}',
    'again.c': 'const char *word(void) { return 0; }',
    'real.c': 'double word(double x) { return x; }',
    'net.c': '#include <netdb.h>',
    'socket.c': 'int main(void) { return socket(2, 1, 0); }',
    'wide.c': saying('big ? "wide" : "narrow"', 'long big = 4294967296; int unused() { return undeclared(); }'),
    'A.java': '',
    'a.svm': '',
    'a.wasm': '',
  });

  test.each([
    ['run wrong.c', 65, /wrong\.c:2:10: error: use of undeclared identifier 'missing'\n.*return missing/],
    ['run absent.c', 65, /cannot read absent\.c: no such file/],
    ['run main.c -- word.c', 65, /main\.c: nothing defines word\n.*svm run main\.c util\.c/],
    ['run word.c', 65, /has no function main/],
    ['run main.c word.c again.c', 65, /duplicate symbol: word\n.* word\.c\n.* again\.c/],
    ['run main.c real.c', 65, /main\.c calls int word\(void\), but it is defined as double word\(double\)/],
    ['run net.c', 65, /netdb\.h cannot work here, since the machine has no network/],
    ['run socket.c', 65, /socket\.c: socket cannot work here, since the machine has no network/],
    ['run word.c -flto', 65, /leave out such flags as -flto/],
    ['run word.c -O7', 64, /no level -O7/],
    ['run word.c -D =1', 64, /-D takes NAME or NAME=VALUE/],
    ['run word.c --stack 2G', 64, /between 1K and 1G/],
    ['run word.c --main word', 64, /--main is for Java or WebAssembly, and word\.c is C/],
    ['run A.java --checked', 64, /--checked is for C or WebAssembly, and A\.java is Java/],
    ['run a.wasm -O2', 64, /-O is for C, and a\.wasm is WebAssembly/],
    ['run a.svm --checked', 64, /a\.svm is an image already/],
    ['inspect word.c A.java', 64, /too many arguments/],
    ['build a.wasm word.c', 64, /a program has one language/],
  ])('svm %s', (words, status, message) => {
    expect(run(words.split(' '))).toMatchObject({ output: '', errors: expect.stringMatching(message), status });
  });

  test('the only warning is of what needs a long of 64 bits, unless more are asked for', () => {
    expect(run(['run', 'wide.c']).errors).toMatch(/^svm: warning: wide\.c:1:12: .* have 32 bits here\n$/);
    expect(run(['run', 'wide.c', '-Wall']).errors).toContain("'undeclared'");
  });
});

describe('the tools', () => {
  const { clang, linker } = findToolchain();
  const logging = (tool: string) => `#!/bin/sh\necho >> "$STARTED"\nexec '${tool}' "$@"\n`;

  function withTools(tools: Record<string, string>) {
    const made = project(lastingFolder(), { 'a.c': saying('"a"') });
    mkdirSync(made.path('tools/bin'), { recursive: true });
    for (const [name, script] of Object.entries(tools)) {
      made.write(`tools/bin/${name}`, script);
      chmodSync(made.path(`tools/bin/${name}`), 0o755);
    }
    return { ...made, variables: { PATH: made.path('tools/bin'), STARTED: made.path('started') } };
  }

  test.each([
    [{}, {}, 'clang, and none is on the PATH'],
    [{}, { SVM_CLANG: '/no/clang' }, 'none where SVM_CLANG says'],
    [{ 'clang-99': '' }, {}, 'wasm-ld'],
    [{ clang: '', 'wasm-ld': '' }, { WASI_SYSROOT: '/no/sysroot' }, 'wasi-libc, the sysroot'],
    [{ clang: '#!/bin/sh\necho No available targets; exit 1', 'wasm-ld': '' }, {}, 'the target WebAssembly'],
  ])('with %j and %j, the error gives the command that installs them', (tools, more, lacked) => {
    const { run, variables } = withTools(tools);
    const { errors, status } = run(['run', 'a.c'], { ...variables, ...more });
    expect(errors).toContain(lacked);
    expect(errors).toContain('\n  sudo apt install clang lld wasi-libc libclang-rt-dev-wasm32\n');
    expect(status).toBe(65);
  });

  test('a second run starts none, until one of them changes', () => {
    const { run, missThenHit, path, write, variables } = withTools({
      clang: logging(clang),
      'wasm-ld': logging(linker),
    });
    missThenHit(['run', 'a.c'], 'a\n', variables);
    const started = readFileSync(variables.STARTED, 'utf8');
    expect(run(['run', 'a.c'], variables).output).toBe('a\n');
    expect(readFileSync(path('started'), 'utf8')).toBe(started);
    write('tools/bin/clang', `${logging(clang)}\n`);
    missThenHit(['run', 'a.c'], 'a\n', variables);
  });
});

describe('the cache', () => {
  test('notices a header that changes, or that comes to shadow another', () => {
    const head = '#include "word.h"\n#include <stdlib.h>\n#if __has_include(<more.h>)\n#include <more.h>\n#endif';
    const { missThenHit, write, path } = project(lastingFolder(), {
      'a.c': saying('WORD', head),
      'late/word.h': '#define WORD "first"',
    });
    const args = ['run', 'a.c', '-Iearly', '-Ilate'];
    missThenHit(args, 'first\n');
    for (const name of ['late/word.h', 'early/word.h', 'word.h', 'late/stdlib.h', 'early/more.h']) {
      write(name, `#undef WORD\n#define WORD "${name}"`);
      missThenHit(args, `${name}\n`);
    }
    write('other.h', '#undef WORD\n#define WORD "linked"');
    symlinkSync(path('other.h'), path('early/stdlib.h'));
    write('early/more.h', '');
    missThenHit(args, 'linked\n');
  });

  test('keeps nothing that holds the time, or that an unknown flag may have read', () => {
    const { run } = project(lastingFolder(), { 'time.c': saying('__TIME__'), 'a.c': saying('"a"'), 'a.h': '' });
    for (const args of [['time.c'], ['a.c', '--clang=-includea.h']])
      for (const _ of [1, 2]) expect(run(['run', ...args])).toMatchObject({ status: 0, translated: true });
  });
});

test('what needs a folder does as on Linux, given one', () => {
  const program = join(import.meta.dirname, 'system.c');
  const expected = runWithGcc(program, { cwd: lastingFolder() });
  expect(expected.status).toBe(0);
  expect(project(lastingFolder()).run(['run', program, '--dir', '.'])).toMatchObject(expected);
});

test('on a terminal, a prompt shows before the program waits', () => {
  const { path } = project(lastingFolder(), {
    'ask.c': '#include <stdio.h>\n#include <unistd.h>\nint main(void) { printf("Name? "); getchar(); _exit(0); }',
  });
  const env = { ...process.env, NODE: process.execPath, SVM, PROGRAM: path('ask.c') };
  const script = requireTool('script', 'bsdutils');
  const { output } = command(script, ['-qec', '"$NODE" "$SVM" run "$PROGRAM"', join(lastingFolder(), 'log')], {
    env,
    input: 'x\n',
  });
  expect(output).toContain('Name? ');
});
