import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { decodeImage } from '../../src/image.ts';
import { findInstruction } from '../../src/instructions.ts';
import { wholePrograms } from '../../tools/conform/programs.ts';
import { ROOT } from '../../tools/paths.ts';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { failuresOf, planted } from './conform.ts';

const folder = temporaryFolder();
const MINIMAL = join(ROOT, 'interpreters', 'minimal', 'svm13.mjs');

test("the porting guide's interpreter is under 80 lines, and conforms", () => {
  expect(readFileSync(MINIMAL, 'utf8').split('\n').length).toBeLessThan(80);
  expect(svm(['conform', '--timeout', '120', '--', process.execPath, MINIMAL, '{}'])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/provides 14 instructions[\s\S]*a Java program\nthe interpreter conforms/),
  });
});

test('a failure names the instruction, its operands, and both values', () => {
  const losesCarry = planted(findInstruction('dmm32:add'), (machine) => {
    const { cells } = machine.units[1];
    const [a, b] = [0, 4].map((offset) => cells.get(machine.word(offset)));
    cells.set(machine.word(8), ((a & ~0xffff) + (b & ~0xffff)) | ((a + b) & 0xffff));
  });
  expect(failuresOf(resolveProvided('dmm32'), losesCarry)[0]).toMatch(
    /^DMM32:ADD with \[a\] = 0xFFFFFFFF, \[b\] = 1: expected 0, got 0xFFFF0000/,
  );
});

test('an interpreter that is right but has too little is told what to add', async () => {
  const provided = resolveProvided('dmm32', THIRTEEN, 'dmm32:jmpgr');
  expect(failuresOf(provided, () => {}, await wholePrograms())).toEqual([expect.stringContaining('add DMM32:JMPGR')]);
});

test('an interpreter that never halts runs out of time', () => {
  expect(svm(['conform', '--timeout', '1', '--', 'sh', '-c', 'exec sleep 20', '{}'])).toMatchObject({
    status: 1,
    output: expect.stringContaining('did not halt in 1 s'),
  });
});

test('--out writes images that give their expected outputs', () => {
  expect(svm(['conform', '--out', folder, '--provide', THIRTEEN]).status).toBe(0);
  const stems = readdirSync(folder)
    .flatMap((name) => /(.*)\.svm$/.exec(name)?.[1] ?? [])
    .filter((stem) => !stem.includes('uni-63'));
  expect(stems.length).toBeGreaterThan(30);
  for (const stem of stems) {
    const [image, input, output] = ['svm', 'in', 'out'].map((kind) => readFileSync(join(folder, `${stem}.${kind}`)));
    expect(Buffer.from(runCode(decodeImage(image, stem), { provide: THIRTEEN, input }).bytes), stem).toEqual(output);
  }
});
