// Csmith's random programs must do on our engine what their modules do on V8. `npm run fuzz:c` tries many more.

import { expect, test } from 'vitest';
import { imageOfC, moduleOf, runOnV8, sourceFile } from '../support/c.ts';
import { requireTool, succeed } from '../support/commands.ts';
import { runCode } from '../support/machine.ts';
import { lastingFolder } from '../support/shared.ts';

const IS_LONG = process.env.FUZZ === 'long';
const SEEDS = Array.from({ length: IS_LONG ? 300 : 4 }, (_, index) => index + 1);
const LEVELS = ['0', '1', '2', 's'];
/** About one program in ten never ends, and the others take milliseconds. */
const PATIENCE_MILLISECONDS = 5000;

test.for(SEEDS)('seed %i', (seed, { skip }) => {
  // It leaves a file where it runs.
  const text = succeed(requireTool('csmith', 'csmith'), ['--seed', `${seed}`], { cwd: lastingFolder() });
  const options = { includeDir: ['/usr/include/csmith'], optimise: LEVELS[seed % LEVELS.length] };
  const module = moduleOf(sourceFile(text), options);
  // With this argument it prints a checksum after each variable.
  const args = ['1'];
  let expected: ReturnType<typeof runOnV8>;
  try {
    expected = runOnV8(module, { args, timeout: IS_LONG ? PATIENCE_MILLISECONDS : undefined });
  } catch (error) {
    if (error.code !== 'ETIMEDOUT') throw error;
    return skip('it does not end on V8');
  }
  expect(expected.output).toContain('checksum = ');
  const { code } = imageOfC(module, { checked: seed % 3 === 0 });
  for (const eager of [false, true]) expect(runCode(code, { args, eager })).toMatchObject(expected);
});
