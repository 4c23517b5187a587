// `svm build`, as a user meets it.

import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const cwd = temporaryFolder();
const here = (args: string, options = {}) => svm(args.split(' '), { cwd, ...options });
const read = (name: string) => readFileSync(join(cwd, name));
const QUIET = { output: '', errors: '', status: 0 };
const main = (printed: string) => `public static void main(String[] args) { System.out.print(${printed}); }`;

const FILES = {
  'letter.sasm': 'include parts/load.sasm\nuni out\n',
  'parts/load.sasm': 'stk32 const 65\nstk32 accset\n',
  'src/module-info.java': 'module shop {}',
  'src/shop/Till.java': `package shop; public class Till { ${main('shop.text.Money.format(Prices.tea())')} }`,
  'src/shop/text/Money.java':
    'package shop.text; public class Money {\npublic static String format(int n) { return n + "p"; }\n}',
  'src/shop/text/Check.java': `package shop.text; public class Check { ${main('Money.format(1)')} }`,
  'app/Main.java': `package app; public class Main { ${main('Prices.tea() + Names.tea()')} }`,
  'app/Other.java': `package app; class Tool { ${main('"tool"')} }`,
  'app/Heir.java': 'package app; class Heir extends Main {}',
  'src/shop/Prices.java': 'package shop; class Prices { static int tea() { return 90; } }',
  // These lie outside their package's folder, where javac would never look for them.
  'loose/Prices.java': 'package app; class Prices {\nstatic int tea() { return Integer.parseInt("85"); }\n}',
  'more/Names.java': 'package app; class Names { static String tea() { return " for tea"; } }',
};

beforeAll(() => {
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  symlinkSync('letter.sasm', join(cwd, 'alias.sasm'));
});

describe('assembly', () => {
  test('gives NAME.svm and its symbols', () => {
    expect(here('build letter.sasm')).toEqual(QUIET);
    expect(here('run letter.svm --engine reg16').output).toBe('A');
    expect(JSON.parse(read('letter.sym')).format).toBe('salamander-symbols');
  });

  test.each(['', ' --target dmm32', ' --no-library'])('gives on stdout what svm asm%s writes', (flags) => {
    here(`asm letter.sasm -o asm.svm${flags}`);
    expect(here(`build letter.sasm -o -${flags}`, { encoding: 'buffer' }).output).toEqual(read('asm.svm'));
  });

  test('keeps its target when it is written as assembly', () => {
    expect(here('build letter.sasm --target dmm32 -o small.sasm')).toEqual(QUIET);
    expect(here('run small.sasm --engine dmm32').output).toBe('A');
    expect(here('run small.sasm --engine reg16').status).toBe(70);
    expect(here('build small.sasm --target reg16').errors).toContain('holds its own library');
  });

  test('counts a file once, however it is spelt', () => {
    expect(here('build letter.sasm ./letter.sasm alias.sasm -o once.svm')).toEqual(QUIET);
  });
});

describe('several Java files', () => {
  const APP = 'loose/Prices.java more/Names.java app/Main.java';

  test('make one program from several folders, named after its main class', () => {
    expect(here(`build ${APP} app/Heir.java ./app/Main.java`)).toEqual(QUIET);
    expect(here('run Main.svm').output).toBe('85 for tea');
  });

  test('have their own lines quoted in assembly', () => {
    expect(here(`build ${APP} -o app.sasm`)).toEqual(QUIET);
    expect(String(read('app.sasm'))).toContain('Prices.java:2  static int tea() { return Integer.parseInt("85"); }');
  });

  test('need --main only if several classes have a main method', () => {
    expect(here(`build ${APP} app/Other.java`)).toMatchObject({
      errors: expect.stringContaining('app.Main, app.Tool. Choose one with --main'),
      status: 65,
    });
    expect(here(`build ${APP} app/Other.java --main app.Tool`)).toEqual(QUIET);
    expect(here('run Tool.svm').output).toBe('tool');
  });

  test('may be a module, and take no main class from a file that was not named', () => {
    expect(here('build src/module-info.java src/shop/Prices.java src/shop/Till.java')).toEqual(QUIET);
    expect(here('run Till.svm').output).toBe('90p');
  });
});

test.each([
  ['letter.sasm app/Main.java', 64, 'letter.sasm is assembly and app/Main.java is Java'],
  ['letter.sasm parts/load.sasm', 64, "let it 'include' the others"],
  ['A.class B.class', 64, '--class-path'],
  ['app/Main.java util.jar', 64, 'util.jar cannot be joined'],
  ['letter.svm', 65, 'letter.svm is an image already'],
  ['notes.txt', 65, 'notes.txt is not a .sasm, .class, .jar, .java, .c, .cpp, .cc or .wasm file'],
  ['src', 65, 'src is a folder'],
  ['app/Main.java Absent.java', 65, 'Absent.java does not exist'],
  ['loose/Prices.java more/Names.java', 65, 'no class with a main method'],
  ['letter.sasm -o alias.sasm', 64, 'would overwrite the input letter.sasm'],
  ['letter.sasm -o parts/load.sasm', 64, 'would overwrite the input parts/load.sasm'],
  ['-o app/Heir.java app/Main.java', 64, 'must end in .svm or .sasm'],
  ['letter.sasm -o letter.bin', 64, 'use -o letter.svm for an image'],
  ['letter.sasm -o parts', 64, 'as in -o parts/NAME.svm'],
  ['letter.sasm --heap 1M', 64, '--heap is for Java'],
  ['app/Main.java --heap lots', 64, "'--heap <size>' argument 'lots' is invalid. Give a size"],
  ['letter.sasm --no-library --target dmm32', 64, 'cannot be used with'],
])('svm build %s ends with %i, and writes nothing', (args, status, message) => {
  const before = readdirSync(cwd, { recursive: true });
  expect(here(`build ${args}`)).toEqual({ output: '', errors: expect.stringContaining(message), status });
  expect(readdirSync(cwd, { recursive: true })).toEqual(before);
  for (const [name, text] of Object.entries(FILES)) expect(String(read(name))).toBe(text);
});
