// Files as a release wrote them. They are never rewritten: a new format adds its own beside them.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import * as REQUESTS from '../../src/requests.ts';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const stored = (name: string) => join(import.meta.dirname, name);
const image = join(temporaryFolder(), 'stored.svm');
const PRINTED = { output: '10!', errors: '', status: 0 };

function restore(hex: string, symbols: string) {
  writeFileSync(image, Buffer.from(readFileSync(stored(hex), 'utf8').replace(/\s/g, ''), 'hex'));
  copyFileSync(stored(symbols), image.replace(/svm$/, 'sym'));
}

test('an image runs, and its symbols are read', () => {
  restore('image.hex', 'symbols.json');
  expect(svm(['run', image, '--engine', 'dmm32'])).toEqual(PRINTED);
  expect(
    svm(['debug', image, '--engine', 'dmm32'], { input: 'break Stored.main\nrun\nstepi 2\nprint digit' }).output,
  ).toMatch(/Stored.java:7[\s\S]*digit = 49/);
});

test('a description of data is read, from symbols and from assembly', () => {
  restore('variables.hex', 'variables.json');
  for (const program of [image, stored('variables.sasm')]) {
    expect(svm(['debug', program], { input: 'break stored.c:6\nrun\ninfo locals\nprint hook' }).output).toContain(
      'gone = <optimised out>\nsign = {text = "!", size = LARGE}\nhook = (void (*)(char)) 0x0\n',
    );
  }
});

test('assembly runs', () => expect(svm(['run', stored('program.sasm')])).toEqual(PRINTED));

test('a set of superoperators is applied', () => {
  const { errors } = svm(['superops', stored('program.sasm'), '--use', stored('superoperators.json'), '-o', image]);
  expect(errors).toContain('3 operators');
  expect(svm(['run', image])).toEqual(PRINTED);
});

const linesOf = (name: string) => readFileSync(stored(name), 'utf8').trim().split('\n');
const instructions = INSTRUCTIONS.map(({ family, number, fullName, operands }) =>
  [family, number, fullName, ...operands.map(({ width }) => width)].join(' '),
);

test.each(['instructions.txt', 'instructions-for-c.txt'])('those of %s keep their numbers and operands', (name) => {
  expect(instructions).toEqual(expect.arrayContaining(linesOf(name)));
});

test.each(['requests.txt', 'random-and-streams.txt'])('requests keep the numbers and layout in %s', (name) => {
  const numbers = Object.entries(REQUESTS).flatMap(([group, members]) =>
    Object.entries(members).map((member) => [group, ...member].join(' ')),
  );
  expect([...instructions, ...numbers]).toEqual(expect.arrayContaining(linesOf(name)));
});
