// Seeded fuzzers. `npm run fuzz:io` makes them long, and runs them on every JDK.

import { beforeAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../support/java.ts';
import { installedJdks } from '../../support/jdks.ts';
import { compilePrograms, expectSameAsJava } from './compare.ts';

const isLong = process.env.FUZZ === 'long';
const seed = Number(process.env.SEED ?? 1);
const rounds = isLong ? 3000 : 150;
const jdks = installedJdks();
const classes = temporaryFolder();
beforeAll(() => {
  compilePrograms(classes);
  compilePrograms(classes, 'outside', /Buffering/);
});

describe.each(jdks)('on JDK $release', { timeout: 1_200_000 }, (jdk) => {
  const isUsual = isLong || jdk === jdks[0];

  // Buffering is what differs most between releases.
  const names = isUsual ? ['Scanning', 'Coding', 'Printing'] : ['Printing'];
  test(names.join(', '), () => {
    const runs = names.map((name) => [seed, rounds, name]);
    expect(expectSameAsJava(classes, isUsual ? 'Fuzzers' : 'Printing', jdk, runs)).toEqual([]);
  });

  if (jdk !== jdks[0]) test('Buffering', () => expect(expectSameAsJava(classes, 'Buffering', jdk, [[]])).toEqual([]));

  if (isUsual) {
    test('direct buffers move with the heap, and are collected', () => {
      expectSameAsJava(classes, 'DirectBuffers', jdk, [[60, 40]], { gcStress: true });
      expectSameAsJava(classes, 'DirectBuffers', jdk, [[2000, 50_000]], { heap: 4 << 20 });
    });
  }

  if (isLong) {
    test('every charset', () => void expectSameAsJava(classes, 'EveryCharset', jdk, [[seed, 40]]));

    test('the console', () => {
      const runs = Array.from({ length: 100 }, (_, index) => [seed * 100 + index]);
      expectSameAsJava(classes, 'Consoles', jdk, runs);
    });
  }
});
