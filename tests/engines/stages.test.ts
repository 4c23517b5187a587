// The fast engine reads from top to bottom only while no stage reaches forward to a later one.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';

const FAST = join(ROOT, 'interpreters/fast');
const ORDER = ['tuning.ts', 'protocol.ts', 'profile', 'build', 'optimise', 'emit', 'run', 'cold', 'fast-machine.ts'];

const partOf = (file: string) => relative(FAST, file).split(sep)[0];
const files = readdirSync(FAST, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(FAST, name));

test('each file of the fast engine belongs to a stage, or is one of the three at the top', () => {
  expect(new Set(files.map(partOf))).toEqual(new Set(ORDER));
});

test('no stage imports from a later one, not even a type', () => {
  const imports = files.flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)'/g)].map(([, name]) => [file, join(dirname(file), name)]),
  );
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([from, to]) => ORDER.indexOf(partOf(to)) > ORDER.indexOf(partOf(from)))).toEqual([]);
});
