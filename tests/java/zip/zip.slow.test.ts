// Seeded fuzzers. `npm run fuzz:zip` makes them long, and runs all of them on every JDK.

import { describe, expect, test } from 'vitest';
import { installedJdks } from '../../support/jdks.ts';
import { expectAsJava, onEngine } from '../files/compare.ts';
import { fuzz, program } from './programs.ts';

const isLong = process.env.FUZZ === 'long';
const seed = Number(process.env.SEED ?? 2);
const scale = isLong ? 20 : 1;
const jdks = installedJdks();

describe.each(jdks)('on JDK $release', { timeout: 1_200_000 }, (jdk) => {
  const isUsual = isLong || jdk === jdks[0];

  test.each(['Deflating', 'Inflating', 'Summing'])('%s', (fuzzer) => {
    fuzz(program('Codecs', jdk), fuzzer, { seed, rounds: (isUsual ? 100 : 15) * scale, size: 200_000 });
  });

  test.each(['Streaming', 'Archiving', 'Opening'])('%s', (fuzzer) => {
    fuzz(program('Archives', jdk), fuzzer, { seed, rounds: (isUsual ? 60 : 20) * scale, size: 3000 });
  });

  test('a signed jar is refused, unless it is not to be verified', () => {
    const refusal =
      'checking the signature META-INF/OWNER.SF is not supported (security providers); pass verify = false';
    const { output } = onEngine(program('Archives', jdk), { args: ['1', '1', 'Signed', '0'] });
    expect(output.split('\n')).toEqual(['3', '-1', 'META-INF/OWNER.SF', '3', refusal, refusal, '0:', '']);
  });
});

test('ZIP64, damaged manifests and a name that cannot be encoded', () => {
  fuzz(program('Archives'), 'Extremes', { rounds: 1, size: 0 });
});

test('a name that a manifest repeats is a warning', () => {
  expect(onEngine(program('Archives'), { args: ['1', '1', 'Repeated', '0'] })).toMatchObject({
    output: '0: 2\n',
    errors: expect.stringMatching(/^WARNING: Duplicate name in Manifest: A\./),
  });
});

test.each(['Deflating', 'Inflating', 'Summing'])('%s, with a collection at every allocation', (fuzzer) => {
  fuzz(program('Codecs'), fuzzer, { rounds: 3, size: 600, translation: { gcStress: true } });
});

test('streams work on a machine with no SYS', () => {
  expectAsJava(program('Small'), { machine: { engine: 'dmm32', provide: 'dmm32' } });
});
