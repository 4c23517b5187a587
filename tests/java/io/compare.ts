// Runs the programs of this folder, or of another beside it, under `java` and on our engine.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../../tools/host/paths.ts';
import type { Jdk } from '../../../translator/java/input/jdk.ts';
import { compile, runJava, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';

export function compilePrograms(classes: string, area = 'io', only = /./): void {
  const folder = join(ROOT, 'tests', 'java', area);
  const sources = readdirSync(folder).filter((name) => name.endsWith('.java') && only.test(name));
  compile(
    sources.map((name) => join(folder, name)),
    classes,
  );
}

/** Gives the translation's warnings. Output is compared by lines, because each round of a fuzzer is one. */
export function expectSameAsJava(classes: string, name: string, jdk: Jdk, runs: readonly unknown[][], options = {}) {
  const { code, warnings } = translated(classes, name, { javaHome: jdk.home, ...options });
  for (const run of runs) {
    const args = run.map(String);
    const expected = runJava(classes, name, { args, jdk });
    const { output, errors, status } = runCode(code, { args });
    const [theirs, ours] = [expected.output, output].map((text) => text.split('\n'));
    const first = theirs.findIndex((line, index) => line !== ours[index]);
    expect(ours[first], `${name} ${args.join(' ')}`).toBe(theirs[first]);
    expect({ lines: ours.length, errors, status }).toEqual({
      lines: theirs.length,
      errors: expected.errors,
      status: expected.status,
    });
    // A fuzzer that dies early, alike on both, has tested nothing.
    expect(errors).not.toContain('Exception in thread');
  }
  return warnings;
}
