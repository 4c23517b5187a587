// What a program pays for locales and Unicode, and how the tables are kept.

import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { RUNTIME } from '../../../tools/host/paths.ts';
import { modulesOf } from '../../../translator/java/input/jdk.ts';
import { JdkTables, LOCALE_CLASS, UNICODE_CLASS } from '../../../translator/java/locales/tables.ts';
import { compile, DEFAULT_JDK, runJava, temporaryFolder, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { compilePrograms, expectSameAsJava } from '../io/compare.ts';

const folder = temporaryFolder();
const MAINS = {
  English: `System.out.printf(Locale.US, "%,d %S%n", 1234, "i".toUpperCase(Locale.ROOT));
    new java.io.PrintStream(System.out) { public void print(String s) { super.print("[" + s + "]"); } }.printf("%d%3s.", 7, "x");
    for (String s : "a-b,--,$".split(",")) System.out.println(s.replaceAll("-", "_") + s.replaceAll("--", ""));`,
  Regional: `for (String each : "de_CH de_DE es_MX ar_EG xx_FR".split(" "))
    System.out.printf(new Locale(each.substring(0, 2), each.substring(3)), "%,.2f%n", -1234567.5);`,
  NoTable: 'System.out.println(args.length);',
  isDigit: 'System.out.println(Character.isDigit(args.length) ? 1 : 0);',
  isWhitespace: 'System.out.println(Character.isWhitespace(args.length) ? 1 : 0);',
  isLetter: 'System.out.println(Character.isLetter(args.length) ? 1 : 0);',
  toUpperCase: 'System.out.println(Character.toUpperCase(args.length));',
  getType: 'System.out.println(Character.getType(args.length));',
};

/** A JDK whose classes can be read, but which cannot be run. */
const unrunnable = { ...DEFAULT_JDK, home: join(folder, 'jdk') };

beforeAll(() => {
  const files = Object.entries(MAINS).map(([name, body]) => {
    const file = join(folder, `${name}.java`);
    writeFileSync(file, `import java.util.*; class ${name} { public static void main(String[] args) { ${body} } }`);
    return file;
  });
  compile(files, folder);
  mkdirSync(join(unrunnable.home, 'lib'), { recursive: true });
  symlinkSync(modulesOf(DEFAULT_JDK.home), modulesOf(unrunnable.home));
  symlinkSync(join(DEFAULT_JDK.home, 'release'), join(unrunnable.home, 'release'));
});

test('printf in English reads no locale data', () => {
  const { code } = translated(folder, 'English', { javaHome: unrunnable.home });
  expect(runCode(code)).toMatchObject(runJava(folder, 'English'));
});

test('other locales have their own punctuation and digits, which for the JDK of the build need no JVM', () => {
  const { code } = translated(folder, 'Regional', { javaHome: unrunnable.home, cache: false });
  expect(runCode(code)).toMatchObject(runJava(folder, 'Regional'));
});

test('a JDK that cannot be asked for its data is named', () => {
  expect(() => new JdkTables(unrunnable, RUNTIME).get(LOCALE_CLASS, 'localeNames')).toThrow(
    `The locale data of the JDK in ${unrunnable.home} cannot be read`,
  );
});

test("Unicode's tables for the JDK of the build need no JVM, and hold that JDK's answers", () => {
  compilePrograms(folder, 'locales', /EveryCharacter/);
  const options = { javaHome: unrunnable.home, cache: false };
  expect(expectSameAsJava(folder, 'EveryCharacter', DEFAULT_JDK, [[251]], options)).toEqual([]);
});

test.each([
  ['isDigit', 1500],
  ['isWhitespace', 1200],
  ['isLetter', 3800],
  ['toUpperCase', 2500],
  ['getType', 9800],
])('Character.%s adds under %i bytes', (name, limit) => {
  const sizeOf = (main) => translated(folder, main).code.length;
  expect(sizeOf(name) - sizeOf('NoTable')).toBeLessThan(limit);
});

describe('the store', () => {
  const entries = new Map();
  const store = { get: (key) => entries.get(key), put: (key, value) => entries.set(key, value) };
  // The build has no tables for a JDK of this version.
  const other = { ...DEFAULT_JDK, version: '17.0.0-other' };
  const noReaders = join(folder, 'no-readers');

  test.each([
    [LOCALE_CLASS, 'locales', 'symbolLocales'],
    [UNICODE_CLASS, 'isLetter', 'getType'],
  ])('keeps all the tables of %s that one run reads, for that JDK alone', (owner, asked, fellow) => {
    const first = new JdkTables(other, RUNTIME, store);
    first.get(owner, asked);
    expect(new JdkTables(other, noReaders, store).get(owner, fellow)).toBe(first.get(owner, fellow));
    expect(() => new JdkTables({ ...other, version: '17.0.1-other' }, noReaders, store).get(owner, fellow)).toThrow(
      'cannot be read',
    );
  });
});
