// The text of doubles and floats, which differs between JDKs, at length. SEED picks other values.

import { expect, test } from 'vitest';
import { corpus } from '../support/corpus.ts';
import { installedJdks } from '../support/jdks.ts';
import { runCode } from '../support/machine.ts';

/** Enough rounds to print every power of two. */
const args = ['2100', process.env.SEED ?? '2'];

test.each(installedJdks())('doubles are printed and parsed as on JDK $release', (jdk) => {
  const program = corpus('library', jdk).find(({ name }) => name === 'Reals');
  const { output, errors, status } = runCode(program.image().code, { args });
  const expected = program.underJava(args);
  expect({ errors, status }).toEqual({ errors: '', status: 0 });
  expect(output.split('\n')).toEqual(expected.output.split('\n'));
});
