import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { loadImage } from '../../tools/pipeline/program.ts';
import { svm } from '../support/commands.ts';
import { compile, runJava, temporaryFolder } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();
const image = (name: string) => loadImage(join(DEMO_IMAGES, `${name}.svm`)).code;
const GLIDER = '!Name: Glider café\n.O.\n..O\nOOO\n';
const MACHINES = [
  {},
  { engine: 'dmm32' },
  { engine: 'dmm32', provide: 'dmm32' },
  { engine: 'reg16', provide: 'reg16' },
];

beforeAll(() =>
  compile(
    ['Calculator', 'Life', 'Reg16Interpreter'].map((name) => join(JAVA_EXAMPLES, `${name}.java`)),
    folder,
  ),
);

// The runs that take longest are in emulated.slow.test.ts.
describe.each([
  ['Calculator', '912T c 12+30=\n84h36=5/0=2147483647+1\n600851f 7-9*3= x=q1=', MACHINES],
  ['Life', `2\n${GLIDER}`, MACHINES.slice(0, 3)],
  ['Life', '', MACHINES.slice(0, 2)],
  ['Reg16Interpreter', readFileSync(join(DEMO_IMAGES, 'reg16.svm')), MACHINES.slice(0, 1)],
])('%s, case %#', (name, input, machines) => {
  let expected: string;
  beforeAll(() => {
    expected = runJava(folder, name, { input }).output;
  });

  test.each(machines)('gives what java gives with %j', (machine) => {
    expect(runCode(image(name), { ...machine, input }).output).toBe(expected);
  });
});

test('the calculator knows its answers', () => {
  const { output } = runCode(image('Calculator'), { input: '912T c 84H36= 13195F 1/0= 65536*65536= 2+2\n' });
  expect(output).toBe('288\n12\n29\nError: division by zero\nError: overflow\n4\n');
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff2\n${GLIDER}`)],
  ['UTF-16', Buffer.from(`\ufeff2\n${GLIDER}`, 'utf16le')],
  ['Windows-1252', Buffer.from(`2\n${GLIDER}`, 'latin1')],
  [
    'CRLF, lower case and no last newline',
    Buffer.from(`2\n${GLIDER}`.toLowerCase().trimEnd().replaceAll('\n', '\r\n')),
  ],
])('Life reads a pattern with %s', (_, input) => {
  expect(runCode(image('Life'), { input }).output).toBe(runCode(image('Life'), { input: `2\n${GLIDER}` }).output);
});

test('Reg16Interpreter is at most 160 lines', () => {
  expect(readFileSync(join(JAVA_EXAMPLES, 'Reg16Interpreter.java'), 'utf8').split('\n').length).toBeLessThanOrEqual(
    160,
  );
});

test('the nested demo in C says how to install clang, and no other demo has a language', () => {
  expect(svm(['demo', 'nested', 'c'], { env: { SVM_CLANG: 'no-such-clang' } })).toMatchObject({
    output: '',
    errors: expect.stringMatching(/C needs clang.*install it/is),
    status: 65,
  });
  expect(svm(['demo', 'life', 'c'])).toMatchObject({ errors: expect.stringContaining('leave out c'), status: 64 });
});

test('the nested demo shows layers, results and slowdowns', () => {
  const { output, status } = svm(['demo', 'nested']);
  expect([
    output.match(/layers: .*Reg16Interpreter.*\n {2}result: +passed\n.*\n {2}slowdown: \d/g)?.length,
    status,
  ]).toEqual([3, 0]);
});
