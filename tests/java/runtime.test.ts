// What `java` is no oracle for: limits, refusals and sizes.

import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { printStatements } from '../../src/assembler/index.ts';
import { JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { compile, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();
const each = (count: number, make: (n: number) => string, separator = ' ') =>
  Array.from({ length: count }, (_, n) => make(n)).join(separator);
const MAINS = {
  Hoarder: `Object[] all = null; int count = 0;
    try { for (;; count++) all = new Object[] {all, new int[100]}; } catch (OutOfMemoryError e) { all = null; System.out.println(count); }
    System.out.println(new int[1000].length); for (;;) all = new Object[] {all};`,
  Locals: `${each(300, (n) => `long n${n} = args.length + ${n}L; String s${n} = "" + n${n};`)}
    try { n7 = 1 / args.length; } catch (ArithmeticException e) { n299++; }
    System.out.println(${each(300, (n) => `n${n} * s${n}.length()`, ' + ')});`,
  Sockets:
    'System.out.println("before"); new Runnable() { public void run() { new java.net.Socket().isBound(); } }.run();',
  Threads: 'new Thread(() -> {}).start();',
  Needy: 'class Gone {} new Gone();',
};

beforeAll(() => {
  const files = Object.entries(MAINS).map(([name, body]) => {
    writeFileSync(
      join(folder, `${name}.java`),
      `public class ${name} { public static void main(String[] args) {\n${body}\n} }`,
    );
    return join(folder, `${name}.java`);
  });
  compile([...files, join(JAVA_EXAMPLES, 'Hello.java'), join(JAVA_EXAMPLES, 'Calculator.java')], folder);
  rmSync(join(folder, 'Needy$1Gone.class'));
});

test('--heap is a ceiling, and running into it can be caught', () => {
  const { output, errors, status } = runCode(translated(folder, 'Hoarder', { heap: 1 << 20 }).code);
  const [count, length] = output.split('\n').map(Number);
  expect(count * 424).toBeGreaterThan(0.95 * 2 ** 20);
  expect(count * 424).toBeLessThan(2 ** 20);
  expect([length, status]).toEqual([1000, 1]);
  expect(errors).toMatch(
    /^Exception in thread "main" java.lang.OutOfMemoryError: Java heap space\n\tat Hoarder.main\(Hoarder.java:4\)/,
  );
});

test("the machine's memory limit is an OutOfMemoryError too", () => {
  expect(runCode(translated(folder, 'Hoarder').code, { maxMemory: 8 << 20 }).errors).toContain('OutOfMemoryError');
});

test('a method may have more variables than a frame has slots', () => {
  expect(runCode(translated(folder, 'Locals', { gcStress: true }).code).output).toBe(runJava(folder, 'Locals').output);
});

test('what is unsupported is a warning with its chain of calls, and an error if it runs', () => {
  const { warnings, code } = translated(folder, 'Sockets');
  expect(warnings).toEqual([
    'Sockets.java:2: java.net.Socket is not supported (sockets)\n  reached by Sockets.main → Sockets$1.run',
  ]);
  expect(runCode(code)).toMatchObject({
    output: 'before\n',
    status: 1,
    errors: expect.stringContaining('UnsatisfiedLinkError: java.net.Socket is not supported'),
  });
  expect(() => translated(folder, 'Sockets', { strict: true })).toThrow('java.net.Socket is not supported');
  expect(translated(folder, 'Threads').warnings[0]).toContain('java.lang.Thread.start() is not available (threads)');
});

test("a missing class of the program's own is refused", () => {
  expect(() => translated(folder, 'Needy')).toThrow('Needy.java:2: the class Needy$1Gone is missing');
});

// A program pays only for what it uses, so neither may grow as the runtime does.
test.each([
  ['Hello', 25_300],
  ['Calculator', 30_000],
])('the image of %s is under %i bytes, and needs no JDK', (name, limit) => {
  expect(translated(folder, name, { javaHome: folder }).code.length).toBeLessThan(limit);
});

test('the assembly names methods and lines', () => {
  expect(printStatements(translated(folder, 'Hello').statements)).toMatch(
    /' Hello\.main\(java\.lang\.String\[\]\)[\s\S]*' Hello\.java:3/,
  );
});
