// No name that a user can write collides with one of ours: in the image, in its assembly, or in its symbols.

import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/paths.ts';
import { svm } from '../support/commands.ts';
import { compile, runJava, translated } from '../support/java.ts';
import { workspace } from '../translator/workspace.ts';

const { path, write } = workspace();
const cwd = path('.');

/** The class library's code is spared some checks, is left out of traces in part, and is stepped over. */
const trusted = (name: string) => `package ${name};
public class Trusted {
  public static void run() {
    Object[] strings = new String[1];
    try { strings[0] = 1; } catch (ArrayStoreException e) { System.out.println(e + " " + e.getStackTrace()[0]); }
    try { String text = (String) (Object) new Trusted(); } catch (ClassCastException e) { System.out.println(e); }
  }
}`;
const LOOK_ALIKES = ['javafoo', 'javax.mine', 'jdk.mine', 'sun.mine', 'com.sun.mine'];

beforeAll(() => {
  cpSync(join(ROOT, 'tests', 'java', 'names'), cwd, { recursive: true });
  for (const name of LOOK_ALIKES) write(`${name.replaceAll('.', '/')}/Trusted.java`, trusted(name));
  for (const name of ['a', 'b']) {
    write(
      `${name}/Util.java`,
      `package ${name}; public class Util {\nstatic public int value(int n) { return n / ${name.charCodeAt(0)}; } }`,
    );
  }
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
  svm(['java', 'Names.java', '-o', 'Names.svm'], { cwd, env: { ...process.env, LC_ALL: 'C' } });
});

test('the program behaves as under java, directly and through its assembly', () => {
  const expected = runJava(cwd, 'Names');
  expect(expected.errors).toContain('at Names$名前.𝒳(Names.java:');
  expect(svm(['run', 'Names.svm'], { cwd })).toEqual(expected);
  expect(svm(['java', 'Names.class'], { cwd })).toMatchObject({ status: 0 });
  expect(svm(['run', 'Names.sasm'], { cwd })).toEqual(expected);
});

test("the launcher of an instance main leaves the user's classes alone", () => {
  expect(translated(cwd, 'Instance').warnings).toEqual([]);
});

test("as under java, the class path cannot replace the JDK's classes or add to their packages", () => {
  expect(runJava(cwd, 'Intruder').errors).toContain('NoClassDefFoundError: sun/invoke/util/Mine');
  expect(() => translated(cwd, 'Intruder')).toThrow('the class sun.invoke.util.Mine is missing');
  expect(() => translated(cwd, 'sun/invoke/empty/Empty')).toThrow('is in a package that belongs to the JDK');
});

describe('the symbols', () => {
  const debug = (commands: string) =>
    svm(['debug', 'Names.svm'], { cwd, input: commands.replaceAll('; ', '\n') }).output;

  test("a place is the user's before it is the library's, and a variable before it is the machine's", () => {
    const places = 'break Heap.start; break Heap.java:9; break java.svm.Heap.start; break b/Util.java:2; delete 1 3 4';
    const values = 'print stack[1]; print mem[0]; print $mem[0]; set pc = constructor; info locals; info registers';
    const output = debug(`${places}; run; ${values}; break Names$名前.𝒳; continue; print 数`);
    expect(output).toMatch(
      /^Breakpoint 1 at Heap.start \(Heap.java:6\)\nBreakpoint 2 at Heap.start \(Heap.java:9\)\n.* java.svm.Heap.start \(java.base\/Heap.java:\d+\)\nBreakpoint 4 at b.Util.value \(b\/Util.java:2\)\n/,
    );
    expect(output).toContain('stack[1] = 20\nmem[0] = 30\n$mem[0] = 0\npc = 6\n');
    expect(output).toMatch(/\na\$\$b = 5\npc = \d{3,}\n/);
    expect(output).toContain('数 = 0\n');
  });

  test("stepping enters the user's classes, whatever their names, and shows the right file", () => {
    const output = debug(
      'break Names.main; run; step; finish; step; step; finish; break sun.mine.Trusted.run; continue; step; break b.Util.value; continue',
    );
    expect(output).toContain('svm.Train.run (Train.java:6)');
    expect(output).toContain('sun.mine.Trusted.run (sun/mine/Trusted.java:5)');
    expect(output).toContain('2\tstatic public int value(int n) { return n / 98; } }');
  });

  test('a profile keeps files of one name apart', () => {
    const { errors } = svm(['profile', 'Names.svm', '--top', '9999'], { cwd });
    for (const line of ['a/Util.java:2', 'b/Util.java:2', ' Heap.java:8', 'java.base/Heap.java:'])
      expect(errors).toContain(line);
  });
});
