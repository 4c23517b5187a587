// What a program pays for locales, and how the tables are kept.

import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { RUNTIME } from '../../../tools/host/paths.ts';
import { modulesOf } from '../../../translator/java/input/jdk.ts';
import { localeTable } from '../../../translator/java/locales/tables.ts';
import { compile, DEFAULT_JDK, runJava, temporaryFolder, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';

const folder = temporaryFolder();
const MAINS = {
  English: `System.out.printf(Locale.US, "%,d %S%n", 1234, "i".toUpperCase(Locale.ROOT));
    new java.io.PrintStream(System.out) { public void print(String s) { super.print("[" + s + "]"); } }.printf("%d%3s.", 7, "x");
    for (String s : "a-b,--,$".split(",")) System.out.println(s.replaceAll("-", "_") + s.replaceAll("--", ""));`,
  Regional: `for (String each : "de_CH de_DE es_MX ar_EG xx_FR".split(" "))
    System.out.printf(new Locale(each.substring(0, 2), each.substring(3)), "%,.2f%n", -1234567.5);`,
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
afterEach(() => vi.unstubAllEnvs());

test('printf in English reads no locale data', () => {
  const { code } = translated(folder, 'English', { javaHome: unrunnable.home });
  expect(runCode(code)).toMatchObject(runJava(folder, 'English'));
});

test('other locales have their own punctuation and digits', () => {
  expect(runCode(translated(folder, 'Regional').code)).toMatchObject(runJava(folder, 'Regional'));
});

test('a JDK that cannot be asked for its data is named', () => {
  expect(() => localeTable('symbols', unrunnable, RUNTIME)).toThrow(
    `The locale data of the JDK in ${unrunnable.home} cannot be read`,
  );
});

describe('the cache', () => {
  const read = () => localeTable('marks', DEFAULT_JDK, RUNTIME);

  test('serves a table again, unless its file is damaged', () => {
    vi.stubEnv('SVM_CACHE', join(folder, 'cache'));
    const table = read();
    const tables = join(folder, 'cache', 'locales');
    const file = join(tables, readdirSync(tables)[0], 'marks');
    const [stored, { ino }] = [readFileSync(file), statSync(file)];
    expect([read(), statSync(file).ino]).toEqual([table, ino]);
    writeFileSync(file, stored.subarray(0, -1));
    expect([read(), readFileSync(file)]).toEqual([table, stored]);
  });

  test('is done without if it cannot be written', () => {
    const table = read();
    vi.stubEnv('SVM_CACHE', join(folder, 'English.java'));
    expect(read()).toBe(table);
  });
});
