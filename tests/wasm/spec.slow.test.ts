// The suite itself stays outside the project, so this tests its runner.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';

const FOLDER = join(ROOT, 'tests/wasm/spec');

const run = (...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', join(FOLDER, 'main.ts'), ...args], { cwd: ROOT, encoding: 'utf8' });

test('the runner fails just the commands that are wrong', () => {
  const lines = readFileSync(join(FOLDER, 'sample.wast'), 'utf8').split('\n');
  const wrong = lines.flatMap((line, index) => (line.endsWith(';; wrong') ? `sample.wast:${index + 1}` : []));
  const { stdout, status } = run(FOLDER);
  expect(stdout.match(/^sample.wast:\d+/gm)).toEqual(wrong);
  expect(stdout).toContain('| sample.wast | 18 | 10 | 1 text format; 2 SIMD; 2 links between modules |');
  expect(status).toBe(1);
});

test('it refuses a folder that has no scripts', () => {
  expect(run(join(ROOT, 'docs'))).toMatchObject({ status: 64, stderr: expect.stringContaining('no .wast files') });
});
