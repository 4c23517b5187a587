import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const cwd = temporaryFolder();
const debug = (args: string, commands: string) =>
  svm(['debug', ...args.split(' ')], { cwd, input: commands.replaceAll('; ', '\n') }).output;

beforeAll(() => {
  copyFileSync(join(ROOT, 'examples', 'java', 'Median.java'), join(cwd, 'Median.java'));
  writeFileSync(
    join(cwd, 'Things.java'),
    `public class Things {
    static long total = 5; String name = "newt"; Things next;
    public static void main(String[] args) throws Exception {
      Things thing = new Things(); byte[] bytes = {1, -2, 3}; double half = 0.5; char key = (char) System.in.read();
      total += bytes[1];
      System.out.println(total + " " + thing.name + key);
    } }`,
  );
  writeFileSync(
    join(cwd, 'count.sasm'),
    'alias x\n  dmm32 imm 7 x\n  stk32 const 40\n  stk32 store 3\n  stk32 const 2\n  uni break\nlater:\n  dmm32 add x x x\n  stk32 pop\n  stk32 pop\n',
  );
  writeFileSync(join(cwd, 'keys'), 'k');
  for (const name of ['Median', 'Things']) svm(['java', `${name}.java`, '-o', `${name}.svm`], { cwd });
  copyFileSync(join(cwd, 'Median.svm'), join(cwd, 'bare.svm'));
});

describe.each(['fast', 'dmm32', 'reg16', 'stk32'])('on %s', (engine) => {
  test('a Java program is stepped and read', () => {
    const commands =
      'break Median.median; run; backtrace; next; next; print sorted; watch sum; break Median.java:9; continue; step; info locals; set sum = 8; finish; continue';
    expect(
      debug(`Median.svm --engine ${engine}`, commands).replace(/^\d+\t.*\n/gm, ''),
    ).toBe(`Breakpoint 1 at Median.median (Median.java:5)
Breakpoint 1, Median.median (Median.java:5)
#0  Median.median (Median.java:5)
#1  Median.main (Median.java:15)
Median.median (Median.java:6)
Median.median (Median.java:7)
sorted = {1700000100, 1700000200, 1700000300, 1700000400}
error: nothing here is named "sum"
Breakpoint 2 at Median.median (Median.java:9)
Breakpoint 2, Median.median (Median.java:9)
Median.median (Median.java:10)
values = {1700000300, 1700000100, 1700000400, 1700000200}
sorted = {1700000100, 1700000200, 1700000300, 1700000400}
middle = 2
sum = -894966796
sum = 8
Median.main (Median.java:15)
4
The program exited with status 0.
`);
  });

  test("a condition stops it, a display is shown, and a caller's variables are read", () => {
    const commands =
      'break Median.java:9 if middle > 2; break Median.java:10 if sum < 0; display middle; run; up; print timestamps; print sum; frame 0; print sum';
    expect(debug(`Median.svm --engine ${engine}`, commands).replace(/^\d+\t.*\n/gm, '')).toContain(`
Breakpoint 2, Median.median (Median.java:10)
1: middle = 2
#1  Median.main (Median.java:15)
timestamps = {1700000300, 1700000100, 1700000400, 1700000200}
error: nothing here is named "sum"
#0  Median.median (Median.java:10)
sum = -894966796
`);
  });

  test('objects, statics and small elements are read, watched and set', () => {
    const output = debug(
      `Things.svm --engine ${engine} --input keys`,
      'b Things.java:5; r; info locals; set bytes[1] = -9; watch total; c; delete; c',
    );
    expect(output).toContain('thing = {name = "newt", next = null}\nbytes = {1, -2, 3}\nhalf = 0.5\nkey = \'k\'\n');
    expect(output).toMatch(/Old value = 5\nNew value = -4\n[\s\S]*-4 newtk\n/);
  });

  test('assembly stops at BREAK, and shows its cells, slots and stack', () => {
    const output = debug(`count.sasm --engine ${engine}`, 'run; info stack; info locals; stepi; print x; continue');
    expect(output).toMatch(
      /^BREAK, later \(count.sasm:8\)\n.*\nstack\[0\] = 2\nx = 7\nslot\[3\] = 40\nlater \(count.sasm:9\)\n.*\n=> \d+\tstk32 pop\nx = 14\n/,
    );
  });
});

test('an emulated instruction is one step, unless it is gone into', () => {
  const output = debug('count.sasm --engine reg16', 'break later; run; into 4; backtrace; info bindings; finish');
  expect(output).toMatch(
    /#0 {2}the routine for DMM32:ADD .*\n#1 {2}later \(count.sasm:8\)\n[\s\S]*DMM32:ADD +1 [\s\S]*later \(count.sasm:9\)/,
  );
});

test('a fault stops the program where it can still be examined', () => {
  expect(debug('count.sasm', 'run; continue; print x; next')).toMatch(
    /Fault: the stack is empty.*\n {2}at later \(count.sasm:10\)\nx = 14\nerror: the program has ended/,
  );
});

test('a routine that has not yet copied its return address is not charged to its last caller', () => {
  expect(debug('Median.svm --engine reg16', 'break Median.java:10; run; into 4; backtrace')).toMatch(
    /#0 {2}the routine for DMM32:ADD .*\n#1 {2}the routine for STK32:LOAD .*\n#2 {2}Median.median/,
  );
});

test('a bare image works by address', () => {
  const address = /=> (\d+)/.exec(debug('Median.svm', 'b median; r; stepi'))[1];
  expect(debug('bare.svm --engine dmm32', `b median; b ${address}; r; bt; info stack`)).toMatch(
    /^error: this image has no symbol file.*\n[\s\S]*#0 {2}address \d+\n#1 {2}address \d+\n#2 .*\nstack\[0\] = /,
  );
});

test('mistakes get suggestions', () => {
  expect(debug('Median.svm', 'brake x; break Median.medain; print x; help list')).toBe(
    'error: unknown command "brake"; did you mean "break"?\nerror: there is no method or label "Median.medain"; did you mean "Median.median"?\n' +
      'error: the program is not running; use "run"\nlist [PLACE]       show the source, or the instructions\n',
  );
});
