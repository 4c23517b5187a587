// The seeded programs, every JDK, and the collector. `npm run fuzz:io` makes them long.

import { describe, test } from 'vitest';
import { installedJdks } from '../../support/jdks.ts';
import { expectAsJava, programsIn } from './compare.ts';
import { LINKED, TREE } from './io-tree.ts';

const scale = process.env.FUZZ === 'long' ? 30 : 1;
const seed = process.env.SEED ?? '1';
const jdks = installedJdks();

describe.each(jdks)('on JDK $release', { timeout: 600_000 }, (jdk) => {
  const { Streams, FileMethods, Operations, Lines, Settings } = programsIn('io', jdk);

  test('random operations', () => void expectAsJava(Operations, { tree: LINKED, args: [seed, `${3000 * scale}`] }));
  test('random lines', () => void expectAsJava(Lines, { args: [seed, `${200 * scale}`] }));
  test('properties', () => void expectAsJava(Settings));

  if (jdk === jdks[0]) {
    test('with a collection at every allocation', () => {
      const translation = { gcStress: true };
      expectAsJava(Operations, { tree: LINKED, args: [seed, '200'], translation });
      expectAsJava(Lines, { args: [seed, '3'], translation });
    });

    test('where memory and longs are emulated', () => {
      const machine = { without: 'mem,long' };
      expectAsJava(Operations, { tree: LINKED, args: [seed, '30'], machine });
      expectAsJava(Lines, { args: [seed, '2'], machine });
    });
  } else {
    test('streams, readers and writers', () => void expectAsJava(Streams));
    test('the methods of File', () => void expectAsJava(FileMethods, { tree: TREE }));
  }
});
