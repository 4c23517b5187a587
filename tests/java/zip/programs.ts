// The programs of this folder, in the form that ../files/compare.ts runs.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { printStatements } from '../../../src/assembler/index.ts';
import { ROOT } from '../../../tools/host/paths.ts';
import { compile, DEFAULT_JDK, translated } from '../../support/java.ts';
import { lastingFolder, once } from '../../support/shared.ts';
import { expectAsJava } from '../files/compare.ts';

const FOLDER = join(ROOT, 'tests', 'java', 'zip');

export function program(name: string, jdk = DEFAULT_JDK) {
  const classes = () =>
    once(['classes', FOLDER, jdk.home], () => {
      const out = lastingFolder();
      const sources = readdirSync(FOLDER).filter((name) => name.endsWith('.java'));
      compile(
        [...sources, '../io/Dice.java'].map((name) => join(FOLDER, name)),
        out,
        jdk,
      );
      return out;
    });
  const image = (settings = {}) =>
    once(['image', FOLDER, name, jdk.home, settings], () => {
      const { code, warnings, statements } = translated(classes(), name, { javaHome: jdk.home, ...settings });
      return {
        code,
        warnings,
        methods: printStatements(statements)
          .match(/(?<=Function ").*(?=")/g)
          ?.join('\n'),
      };
    });
  return { name, jdk, classes, image, args: [] };
}

/** Plays a fuzzer's rounds, with samples of up to that size. */
export function fuzz(player, fuzzer: string, { rounds, size, seed = 1, ...run }) {
  const { errors, status } = expectAsJava(player, { ...run, args: [seed, rounds, fuzzer, size].map(String) });
  // A fuzzer that dies early, alike on both, has tested nothing.
  expect({ errors, status }).toEqual({ errors: '', status: 0 });
}
