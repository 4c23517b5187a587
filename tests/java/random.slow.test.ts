// Random programs against `java`. `npm run fuzz:java` tries more of them, from the seed in FUZZ_FROM.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { printStatements } from '../../src/assembler/index.ts';
import { compile, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { randomJava } from './random-java.ts';

const folder = temporaryFolder();
const first = Number(process.env.FUZZ_FROM ?? 0);
const count = process.env.FUZZ === 'long' ? 100 : 40;
const programs = Array.from({ length: count }, (_, index) => ({ ...randomJava(first + index), index }));

beforeAll(() => {
  for (const { name, source } of programs) writeFileSync(join(folder, `${name}.java`), source);
  compile(
    programs.map(({ name }) => join(folder, `${name}.java`)),
    folder,
  );
});

test.each(programs)('$name', ({ name, index }) => {
  const expected = runJava(folder, name);
  const { code, statements } = translated(folder, name, { gcStress: index % 2 === 0 });
  expect(expected.status).toBe(0);
  // The first rounds are in the initialiser, and test evaluation.
  expect(printStatements(statements).includes(`${name}.<clinit>`)).toBe(false);
  for (const options of [
    { emit: 'wasm', eager: true },
    index % 5 === 0 ? { engine: 'dmm32', provide: 'dmm32' } : { emit: 'js', eager: true },
  ]) {
    expect(runCode(code, options).output).toBe(expected.output);
  }
});
