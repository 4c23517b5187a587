// Random programs about objects against `java`. `npm run fuzz:java` tries more of them, from the seed in FUZZ_FROM.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { compileWithoutNames, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { randomObjects } from './random-objects.ts';

const folder = temporaryFolder();
const first = Number(process.env.FUZZ_FROM ?? 0);
const count = process.env.FUZZ === 'long' ? 150 : 15;
const programs = Array.from({ length: count }, (_, index) => ({ ...randomObjects(first + index), index }));

beforeAll(() => {
  for (const { name, source } of programs) writeFileSync(join(folder, `${name}.java`), source);
  compileWithoutNames(
    programs.map(({ name }) => join(folder, `${name}.java`)),
    folder,
  );
});

test.each(programs)('$name', ({ name, index }) => {
  const { code } = translated(folder, name, { gcStress: index % 2 === 0, isForDebugger: index % 5 === 4 });
  const { output, status } = runJava(folder, name);
  expect(status).toBe(0);
  expect(runCode(code)).toMatchObject({ output, status });
});
