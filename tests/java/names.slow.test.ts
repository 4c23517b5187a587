// No name that a user can write collides with one of ours in the debugger or the profiler.

import { beforeAll, expect, test } from 'vitest';
import { svm } from '../support/commands.ts';
import { workspace } from '../translator/workspace.ts';
import { writeNames } from './names.ts';

const { path, write } = workspace();
const cwd = path('.');

beforeAll(() => {
  writeNames({ path, write });
  // In this locale, javac would not write the classes whose names are not ASCII.
  const translation = svm(['java', 'Names.java', '-o', 'Names.svm'], { cwd, env: { ...process.env, LC_ALL: 'C' } });
  expect(translation).toMatchObject({ status: 0 });
});

const debug = (commands: string) => svm(['debug', 'Names.svm'], { cwd, input: commands.replaceAll('; ', '\n') }).output;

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
