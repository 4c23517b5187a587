// The debugger shows C's values as gdb shows those of gcc's build.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { withoutAddresses, workspace } from './support.ts';

const { cwd, gcc, gdb, debug, module, run } = workspace();
const source = readFileSync(join(cwd, 'values.c'), 'utf8').split('\n');
const breakAt = (mark: string) => `break values.c:${source.findIndex((line) => line.endsWith(`// ${mark}`)) + 1}`;
const prints = (list: string) => list.split(/\s*[;\n]\s*/).map((each) => `print ${each}`);

const COMMANDS = [
  ...['ready', 'inner', 'outer'].map(breakAt),
  'run',
  ...prints(`tiny; high; letter; newline; quote; small; big; least; most; huge; yes; tenth; large; third; tiniest; round
    infinite; half; z; colour; dark; unnamed; mode; text; matrix; runs; first; p; none; flags; packed; shape; operation
    row; inside; anything; counter; words; zeros; squares; buffer; port; &counter; &buffer; &buffer[1]; &words; &shape
    *operation; *p; p->next->value; p->next->next->next->value; (*p).next[0]; matrix[i][2]; *matrix[1]; (*row)[1]; *row
    shape.name; shape.bytes[2]; shape.h; shape.corners[i].x; flags.negative; flags.wide; packed.b; *text; text + 5
    *inside@3; inside - squares; inside[-1]; 1 + inside; sizeof(struct shape); sizeof matrix; sizeof(Point); -small
    big + 1; big * 2; i - 2 < big; small / 7; small % 7; ~high; !none; most >> 60; 1 << 4 | 3; tenth * 2; third + 1
    none && none->value; p || none->value; colour == BLUE; (enum colour)5; (byte)-1; (int)third; 'A' + 1; 0x10 + 010
    ((struct shape *)anything)->corners; *(Point *)&matrix[0][1]; operation == add; /d letter; /t high; /c 65; /o 8`),
  'continue',
  ...prints('counter; calls; grid; grid[1]; grid[1][2]; sizeof grid; shape; point; rows'),
  'up',
  ...prints('counter; i; shape.w'),
  'continue',
  ...prints('counter; shape.w'),
];

const valuesIn = (output: string) =>
  [...withoutAddresses(output).matchAll(/^(?!\d+\t).*? = (.*)$/gm)].map(([, value]) => value);

let expected: string[];
beforeAll(() => {
  gcc('-w -g values.c -o values');
  expected = valuesIn(gdb('./values', COMMANDS));
  expect(expected).toHaveLength(COMMANDS.filter((each) => each.startsWith('print')).length);
});

test.each(['fast', 'stk32', 'dmm32'])('of a source, on %s', (engine) => {
  expect(valuesIn(debug(`--engine ${engine} values.c`, COMMANDS))).toEqual(expected);
});

test.each([4, 5])('of a module with DWARF %i', (version) => {
  module(`-gdwarf-${version} values.c -o values${version}.wasm`);
  expect(valuesIn(debug(`values${version}.wasm`, COMMANDS))).toEqual(expected);
});

test.each(['svm', 'sasm'])('of a .%s that was built with -O0', (extension) => {
  expect(run(`build -O0 values.c -o built.${extension}`).status).toBe(0);
  expect(valuesIn(debug(`built.${extension}`, COMMANDS))).toEqual(expected);
});

test('what is set is what the program then prints', () => {
  const changes = `counter = counter * 3; flags.negative = -16; tenth = 1.25; shape.corners[0] = shape.corners[1]
    colour = GREEN; least = 1LL << 40; matrix[0][0] = 'x'; half = 3; p->next = 0`.split(/\s*[;\n]\s*/);
  const commands = [breakAt('ready'), 'run', ...changes.map((each) => `set var ${each}`)];
  commands.push(...prints('flags; matrix; half; first; /x matrix'), 'continue');
  const results = (output: string) => [valuesIn(output).slice(-5), output.match(/^9 -16 .*/m)[0]];
  expect(results(debug('values.c', commands))).toEqual(results(gdb('./values', commands)));
});

test('an expression that means nothing says why', () => {
  const errors = {
    leter: 'nothing here is named "leter"; did you mean "letter"?',
    '*none': 'cannot access memory at address 0x0',
    '*(int *)0x7f000000': 'cannot access memory at address 0x7f000000',
    'p->valu': 'struct node has no member "valu"; did you mean "value"?',
    'i[0]': 'int is neither a pointer nor an array',
    'shape + 1': 'struct shape is neither a number nor a pointer',
    '&flags.low': 'that has no address',
    'i / 0': 'that divides by zero',
    'add(1, 2)': 'the debugger cannot call functions',
    'matrix[1': 'expected "]"',
  };
  const output = debug('values.c', [breakAt('ready'), 'run', ...Object.keys(errors).map((each) => `print ${each}`)]);
  expect(output.match(/(?<=^error: ).*/gm)).toEqual(Object.values(errors));
});
