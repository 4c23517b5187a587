// Breakpoints, steps, backtraces, traps and profiles, for C, C++ and Rust.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { withoutAddresses, withoutSource, workspace } from './support.ts';

const { cwd, gcc, clang, gdb, debug, module, rustc, run } = workspace();
const WALK = 'walk.c tree.c';
const session = (args: string, commands: string) => withoutAddresses(withoutSource(debug(args, commands.split('; '))));

beforeAll(() => {
  gcc(`-g ${WALK} -o by-gcc`);
  clang(`-gdwarf-4 ${WALK} -o by-clang`);
});

/** Compilers differ in which closing braces have code. */
const linesIn = (output: string) => output.match(/^\d+\t(?!\s*}).*/gm);

test('next goes through the lines that it does in gdb', () => {
  const commands = ['break main', 'run', ...Array(20).fill('next'), 'break classify', 'run', 'continue'];
  commands.push(...Array(9).fill('next'), 'continue', ...Array(14).fill('next'));
  expect(linesIn(debug(WALK, commands))).toEqual(linesIn(gdb('./by-gcc', commands)));
});

test('step enters functions in other files and in headers, and passes through the library', () => {
  const commands = ['break walk.c:48', 'run', ...Array(42).fill('step')];
  const lines = linesIn(debug(WALK, commands));
  expect(lines).toEqual(linesIn(gdb('./by-clang', commands)));
  expect(lines).toContain('6\t  if (a > b)');
  expect(session(WALK, 'break walk.c:47; run; step; backtrace')).toMatch(
    /^#0 {2}compare \(a=0x…, b=0x…\) at walk.c:14\n(#\d {2}.*\n)+#\d {2}main .* at walk.c:47\n$/m,
  );
});

describe.each(['--engine fast', '--engine stk32', '--engine dmm32', '--engine reg16'])('with %s', (engine) => {
  test("callers' arguments and locals, conditions and results are as in gdb", () => {
    const commands = [
      'break insert if !tree && key == 5',
      'break walk.h:7 if a == 1',
      'run',
      'backtrace',
      'print made',
    ];
    commands.push('up', 'print *tree', 'up 2', 'print keys', 'print made', 'print sum', 'frame 0', 'finish');
    commands.push('continue', 'backtrace', 'up', 'print left', 'down', 'finish');
    const facts = (output: string) =>
      withoutAddresses(output)
        .replace(/at \S*\//g, 'at ')
        .replace(/0x0+[\da-f]+ in /g, '')
        .match(/^#.*|(?<=^(\$\d+|[*a-z]+|Value returned is \$\d+) = |^Value returned: ).*/gm);
    expect(facts(debug(`${engine} ${WALK}`, commands))).toEqual(facts(gdb('./by-gcc', commands)));
  });
});

test.each(['fast', 'stk32'])('a trap stops at its line, with memory as it was, on %s', (engine) => {
  const args = `--engine ${engine} ${WALK} divide`;
  expect(session(args, 'run; backtrace; print *root->right; print tallest; continue')).toBe(
    `Trap: integer divide by zero
main (walk.c:50)
#0  main (argc=2, argv=0x…) at walk.c:50
*root->right = {key = 7, left = 0x…, right = 0x0}
tallest = 3
The program exited with status 70.
`,
  );
});

test.each(['fast', 'stk32'])('a wild pointer is traced to its line and its callers, on %s', (engine) => {
  const { errors, status } = run(`run -O0 --engine ${engine} ${WALK} wild`);
  expect(errors).toMatch(/\n {2}at twice \(walk.c:10\)\n {2}at main \(walk.c:52\)\n$/);
  expect(status).toBe(70);
  expect(session(`--engine ${engine} ${WALK} wild`, 'run; print number; up; print total')).toMatch(
    /number = \(long long \*\) 0x…\n#\d {2}main .* at walk.c:52\ntotal = 42\n$/,
  );
});

test('a watchpoint sees a callee change a local, and ends with its frame; a display is shown where it can be', () => {
  const commands = [
    'break walk.c:46; run; watch total; display made; continue',
    'break tree.c:30; continue; up; set left = -1; watch left',
  ].join('; ');
  expect(session(WALK, `${commands}; delete 2 3; continue; undisplay; continue`)).toBe(`Breakpoint 1 at main (walk.c:46)
Breakpoint 1, main (walk.c:46)
Watchpoint 2: total
1: made = 50
Watchpoint 2: total
Old value = 21
New value = 42
twice (walk.c:11)
1: made = 50
Breakpoint 3 at height (tree.c:30)
Breakpoint 3, height (tree.c:30)
1: made = 3
#1  height (tree=0x…) at tree.c:28
left = -1
Watchpoint 4: left
Watchpoint 4: left
Old value = -1
New value = 1
height (tree.c:29)
1: made = 3
Watchpoint 4 is deleted, as its function has returned
height (tree.c:29)
`);
});

test('longjmp, a failed assertion and a stack overflow leave the right frames', () => {
  const commands = 'break leap if level == 2; run; next; next; print got; backtrace; print unused; print own; continue';
  expect(session('leaps.c', `${commands}; up 2; continue`).split('\n').slice(2)).toEqual([
    'main (leaps.c:21)',
    'main (leaps.c:22)',
    'got = 7',
    '#0  main (argc=1, argv=0x…) at leaps.c:22',
    'unused = {8, 9}',
    'own = 3',
    expect.stringMatching(/^Trap: stack overflow/),
    'deep (leaps.c:9)',
    expect.stringMatching(/^#2 {2}deep \(level=8\d\d\d\) at leaps.c:12$/),
    'The program exited with status 70.',
    '',
  ]);
  expect(session('leaps.c extra', 'run; print argc')).toBe('Aborted, main (leaps.c:23)\nargc = 2\n');
});

test('optimised code has lines and globals, and no wrong values', () => {
  expect(session(`-O2 ${WALK}`, 'break insert; run; backtrace; print key; print made')).toBe(
    `Breakpoint 1 at insert (tree.c:13)
Breakpoint 1, insert (tree.c:13)
#0  insert (tree=<optimised out>, key=<optimised out>) at tree.c:13
#1  main (argc=<optimised out>, argv=<optimised out>) at walk.c:43
key = <optimised out>
made = 0
`,
  );
});

test('code that was inlined from a header keeps its own line', () => {
  expect(session('-O2 tally.c', 'break walk.h:12; run; print calls')).toBe(
    'Breakpoint 1 at main (walk.h:12)\nBreakpoint 1, main (walk.h:12)\ncalls = 0\n',
  );
});

test('optimised code is the same with -g as with lines alone', () => {
  for (const [index, flag] of ['-g', '-gline-tables-only'].entries())
    expect(run(`build -O2 --clang=${flag} ${WALK} -o fast${index}.svm`).status).toBe(0);
  expect(readFileSync(join(cwd, 'fast0.svm'))).toEqual(readFileSync(join(cwd, 'fast1.svm')));
});

test('profiles, traces and assembly speak of functions and lines', () => {
  const { errors } = run(`profile -O0 --top 1000 ${WALK}`);
  for (const row of ['function', 'insert', 'larger', 'tree.c:15', 'walk.h:7']) expect(errors).toContain(`  ${row}\n`);
  const calls = run(`run -O0 --trace=call ${WALK}`).errors;
  expect(calls.match(/^ *insert, from .*/gm).map((line) => line.match(/\w+\.c:\d+/)[0])).toEqual([
    'walk.c:43',
    'walk.c:43',
    'tree.c:20',
    'walk.c:43',
    'tree.c:20',
    'tree.c:18',
  ]);
  expect(calls).toContain('printf, from main (walk.c:55)');
  expect(calls).not.toContain('vfprintf');
  const files = new Set(run(`run -O0 --trace=line ${WALK}`).errors.match(/\S+(?=:)/g));
  expect(files).toEqual(new Set(['walk.c', 'tree.c', 'walk.h']));
  run(`build -O0 ${WALK} -o walk.sasm`);
  expect(readFileSync(join(cwd, 'walk.sasm'), 'utf8')).toContain("' tree.c:15  tree->key = key;");
});

test('C++ has methods, references and members of this, and its templates are library', () => {
  const commands =
    'break Point::sum; break add; run; print *this; print x + id + made; finish; continue; print item; step';
  expect(session('shapes.cpp', commands).replace(/\((int|const).*?\)( const)? \(/g, ' (')).toBe(
    `Breakpoint 1 at geo::Point::sum (shapes.cpp:13)
Breakpoint 2 at add (shapes.cpp:19)
Breakpoint 1, geo::Point::sum (shapes.cpp:13)
*this = {{id = 7}, x = 1, y = 2}
x + id + made = 12
main (shapes.cpp:27)
Value returned: 10
Breakpoint 2, add (shapes.cpp:19)
item = 10
add (shapes.cpp:20)
`,
  );
});

test('Rust has names, lines and plain variables', () => {
  rustc('-g area.rs -o area.wasm');
  expect(
    session('area.wasm', 'break area; run; next 2; backtrace; print *shape; print bytes; print width; finish'),
  ).toBe(
    `Breakpoint 1 at area::area (area.rs:7)
Breakpoint 1, area::area (area.rs:7)
area::area (area.rs:9)
#0  area::area (shape=0x…, extra=4) at area.rs:9
#1  area::main () at area.rs:14
*shape = {width = 3, height = 1.5}
bytes = {1, 2, 3}
width = 3
area::main (area.rs:14)
Value returned: 10.5
`,
  );
});

test('a module without DWARF has the names of its functions', () => {
  module(`${WALK} -o plain.wasm`);
  expect(session('plain.wasm', 'break twice; run; backtrace').replace(/\d{3,}/g, 'N')).toMatch(
    /^Breakpoint 1, twice \(address N\)\n#0 {2}twice \(\) at address N\n#1 {2}main \(\) at address N\n/m,
  );
});
