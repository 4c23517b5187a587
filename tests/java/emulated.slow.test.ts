// Programs that take long on a machine that emulates most of what they use.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { loadImage } from '../../tools/pipeline/program.ts';
import { compile, DEFAULT_JDK, runJava, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { workspace } from '../translator/workspace.ts';
import { compareWithJava } from './differential.ts';

const { path, write } = workspace();
const folder = path('.');

beforeAll(() => {
  const body =
    'Object[] kept = new Object[8]; for (int i = 0; i < 300; i++) kept[i & 7] = new int[300]; System.out.println("done");';
  const forever = write('Forever.java', `class Forever { public static void main(String[] args) { ${body} } }`);
  compile([forever, ...['Life', 'Reg16Interpreter'].map((name) => join(JAVA_EXAMPLES, `${name}.java`))], folder);
});

test("a program that allocates several times REG16's memory runs within it", () => {
  expect(runCode(translated(folder, 'Forever').code, { provide: 'reg16' }).output).toBe('done\n');
});

const GLIDER = '2\n!Name: Glider café\n.O.\n..O\nOOO\n';
const SELF_CHECK = readFileSync(join(DEMO_IMAGES, 'reg16.svm'));

test.each([
  ['Life', { engine: 'reg16', provide: 'reg16' }, GLIDER],
  ['Reg16Interpreter', { engine: 'dmm32' }, SELF_CHECK],
  ['Reg16Interpreter', { engine: 'dmm32', provide: 'dmm32' }, SELF_CHECK],
])('%s gives what java gives with %j', (name, machine, input) => {
  const { code } = loadImage(join(DEMO_IMAGES, `${name}.svm`));
  expect(runCode(code, { ...machine, input }).output).toBe(runJava(folder, name, { input }).output);
});

compareWithJava('language', DEFAULT_JDK, { 'on dmm32': { engine: 'dmm32' } }, (name) => name === 'Floats');

// These two would take minutes.
compareWithJava(
  'library',
  DEFAULT_JDK,
  { 'on fast with only DMM32': { provide: 'dmm32,sys' } },
  (name) => name !== 'Bulk' && name !== 'Reals',
);
