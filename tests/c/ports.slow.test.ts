// Small C programs run on every released interpreter, down to the machine of 13 instructions.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { cPort, DMM32, FAST, REG16, STK32, THIRTEEN } from '../releases/interpreters.ts';
import { tryOnReleases } from '../releases/releases.ts';
import { imageOfC, runWithGcc } from '../support/c.ts';
import { once } from '../support/shared.ts';

const FOLDER = join(import.meta.dirname, 'small');

const programs = readdirSync(FOLDER).map((name) => ({
  name,
  input: '',
  args: [],
  code: () => once(['small C', name], () => imageOfC(join(FOLDER, name)).code),
  check(outcome, hasSys) {
    const expected = runWithGcc(join(FOLDER, name));
    expect(expected.output).not.toBe('');
    expect(outcome).toEqual(hasSys ? expected : { ...expected, status: 0 });
  },
}));

tryOnReleases([FAST, DMM32, STK32, REG16, THIRTEEN, cPort('FULL')], programs);
