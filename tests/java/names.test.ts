// No name that a user can write collides with one of ours, in the image or in its assembly.

import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { printStatements } from '../../src/assembler/index.ts';
import { compile, runJava, translated } from '../support/java.ts';
import { linked, runCode } from '../support/machine.ts';
import { workspace } from '../translator/workspace.ts';
import { writeNames } from './names.ts';

const { path, write } = workspace();
const cwd = path('.');

beforeAll(() => {
  writeNames({ path, write });
  // The JDK has both packages, though it shows programs neither.
  write(
    'sun/invoke/empty/Empty.java',
    'package sun.invoke.empty; public class Empty { public static void main(String[] a) {} }',
  );
  write('sun/invoke/util/Mine.java', 'package sun.invoke.util; public class Mine {}');
  write('Intruder.java', 'class Intruder { public static void main(String[] a) { new sun.invoke.util.Mine(); } }');
  write(
    'Instance.java',
    'class Instance { void main() { Instance$$Launcher.run(); } } class Instance$$Launcher { static void run() {} }',
  );
  const sources = readdirSync(cwd, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.java'));
  compile(sources.map(path), cwd);
});

test('the program behaves as under java, directly and through its assembly', () => {
  const expected = runJava(cwd, 'Names');
  expect(expected.errors).toContain('at Names$名前.𝒳(Names.java:');
  const { code, statements } = translated(cwd, 'Names');
  expect(runCode(code)).toMatchObject(expected);
  expect(Buffer.from(linked(printStatements(statements)).code).equals(code)).toBe(true);
});

test("the launcher of an instance main leaves the user's classes alone", () => {
  expect(translated(cwd, 'Instance').warnings).toEqual([]);
});

test("as under java, the class path cannot replace the JDK's classes or add to their packages", () => {
  expect(runJava(cwd, 'Intruder').errors).toContain('NoClassDefFoundError: sun/invoke/util/Mine');
  expect(() => translated(cwd, 'Intruder')).toThrow('the class sun.invoke.util.Mine is missing');
  expect(() => translated(cwd, 'sun/invoke/empty/Empty')).toThrow('is in a package that belongs to the JDK');
});
